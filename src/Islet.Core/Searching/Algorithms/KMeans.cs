namespace Islet.Optimization.Algorithms;

/// <summary>Lloyd's clustering, started from randomly chosen points.</summary>
internal static class KMeans
{
    private const int MaxRounds = 100;

    /// <summary>Each point's group. Where points coincide, some groups stay empty.</summary>
    public static int[] Group(double[][] points, int groups, Random random)
    {
        double[][] shuffled = [.. points];
        random.Shuffle(shuffled);
        double[][] centers = shuffled[..Math.Min(groups, points.Length)];
        int[] membership = [];
        for (int round = 0; round < MaxRounds; round++)
        {
            int[] nearest = Array.ConvertAll(points, point => Nearest(centers, point));
            if (nearest.SequenceEqual(membership))
            {
                break;
            }

            membership = nearest;
            foreach (IGrouping<int, double[]> group in nearest.Zip(points).GroupBy(pair => pair.First, pair => pair.Second))
            {
                centers[group.Key] = [.. Enumerable.Range(0, points[0].Length).Select(j => group.Average(point => point[j]))];
            }
        }

        return membership;
    }

    private static int Nearest(double[][] centers, double[] point) =>
        Enumerable.Range(0, centers.Length).MinBy(center => SearchMoves.SquaredDistance(centers[center], point));
}
