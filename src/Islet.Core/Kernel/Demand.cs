namespace Islet.Simulation;

/// <summary>One year's demand: the load, grown, and the plant's own consumption.</summary>
internal sealed class Demand
{
    public Demand(double[] loadKw, double growth, double ownConsumptionKw)
    {
        Kw = new double[loadKw.Length];
        PerKw = new double[loadKw.Length];
        for (int t = 0; t < loadKw.Length; t++)
        {
            double kw = Kw[t] = (loadKw[t] * growth) + ownConsumptionKw;
            SumKw += kw;
            PeakKw = Math.Max(PeakKw, kw);
            if (kw > Power.RunningKw)
            {
                PerKw[t] = 1 / kw;
                LosableKw += kw;
                LosableSteps++;
            }
        }
    }

    public double[] Kw { get; }

    /// <summary>1 / demand, or 0 in a step without any.</summary>
    public double[] PerKw { get; }

    public double SumKw { get; }

    public double PeakKw { get; }

    /// <summary>The sum over the steps whose demand is large enough to count as lost.</summary>
    public double LosableKw { get; }

    public int LosableSteps { get; }
}
