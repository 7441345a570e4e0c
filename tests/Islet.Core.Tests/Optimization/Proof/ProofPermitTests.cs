using Islet.Core.Tests.Simulation;
using Islet.Optimization.Proof;
using Islet.Projects;

namespace Islet.Core.Tests.Optimization.Proof;

public class ProofPermitTests
{
    private static readonly (string Path, KeyInfo Key)[] Keys = [.. SectionInfo.Root.Descendants().Where(entry => !entry.Key.IsSection)];

    private enum Mode
    {
        Usual,
        [Allows(Proofs.WholeYear)]
        Declared,
        Forgotten,
    }

    [Fact]
    public void Every_key_and_every_choice_declares_the_proofs_that_it_allows() => Assert.Empty(
        from entry in Keys
        from value in entry.Key.Kind == KeyKind.Choice ? entry.Key.Choices.Select(entry.Key.Choose) : [null]
        where entry.Key.AllowsWith(value) is null
        select $"{entry.Path} {value}");

    [Fact]
    public void Every_key_rules_out_each_proof_that_it_does_not_allow() => Assert.All(Keys, entry =>
    {
        IEnumerable<object> values = entry.Key.Kind switch
        {
            KeyKind.Choice => entry.Key.Choices.Select(entry.Key.Choose),
            KeyKind.Number or KeyKind.Size => [0.4321],
            KeyKind.Integer => [4321],
            KeyKind.Boolean => [!(bool)entry.Key.Default],
            KeyKind.Text => ["text"],
            _ => [Array.CreateInstance(entry.Key.ValueType.GenericTypeArguments[0], 1)],
        };
        foreach (object value in values.Where(value => !value.Equals(entry.Key.Default)))
        {
            foreach (Proofs proof in Enum.GetValues<Proofs>().Where(proof => !entry.Key.AllowsWith(value).Proofs.HasFlag(proof)))
            {
                Assert.NotNull(new ProofPermits(ProjectKeys.With(Bench.Empty, entry.Path, value)).Obstacle(proof, _ => true));
            }
        }
    });

    [Fact]
    public void A_key_or_a_choice_that_declares_nothing_allows_no_proof()
    {
        Assert.Null(Obstacle(new(), Proofs.Linear));
        Assert.Equal("new_key", Obstacle(new() { NewKey = 1 }, Proofs.WholeYear));
        Assert.Equal("mode", Obstacle(new() { Mode = Mode.Forgotten }, Proofs.WholeYear));
        Assert.Null(Obstacle(new() { Mode = Mode.Declared }, Proofs.WholeYear));
        Assert.Equal("mode", Obstacle(new() { Mode = Mode.Declared }, Proofs.Cuts));

        static string Obstacle(NewSection section, Proofs proof) => new ProofPermits(section).Obstacle(proof, _ => true);
    }

    [Fact]
    public void A_component_rules_out_what_its_kind_does_not_allow_unless_it_cannot_be_built()
    {
        var permits = new ProofPermits(Bench.Solar with { Generator = Bench.Generator });

        Assert.Equal("a generator", permits.Obstacle(Proofs.Cuts, _ => true));
        Assert.Null(permits.Obstacle(Proofs.Cuts, _ => false));
        Assert.Null(permits.Obstacle(Proofs.WholeYear, _ => true));
    }

    private sealed record NewSection
    {
        [Key("A feature that nobody has thought about yet.")]
        public double NewKey { get; init; }

        [Key("A way to run it.")]
        public Mode Mode { get; init; }
    }
}
