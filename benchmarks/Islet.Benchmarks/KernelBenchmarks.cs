using BenchmarkDotNet.Attributes;
using Islet.Projects;
using Islet.Simulation;

namespace Islet.Benchmarks;

/// <summary>Times for one design, except where a name says otherwise. A design-year includes the periodic start and the costs.</summary>
public class KernelBenchmarks
{
    private const int Designs = 64;
    private const int LargeBatch = 8192;

    private readonly double[][] _designs = Subject.Designs(Subject.Hydrogen, Subject.Optimum, Designs);
    private readonly double[][] _batch = Subject.Designs(Subject.Hydrogen, Subject.Optimum, LargeBatch);
    private readonly Evaluator _oneThread = new(Subject.Hydrogen.Model, threads: 1);
    private readonly Evaluator _twoThreads = new(Subject.Hydrogen.Model, threads: 2);
    private readonly Action _pass = Pass(project => project);
    private readonly Action _fullPass = Pass(Subject.WithEverything);
    private readonly Action _dieselPass = Pass(Subject.Diesel);
    private readonly Action _twoGeneratorsPass = Pass(Subject.Diesel.With(Subject.WithTwoGenerators(Subject.Diesel.Project)));
    private readonly Action _year = Years(project => project);
    private readonly Action _fullYear = Years(Subject.WithEverything);
    private readonly Action _shortSteps = Years(project => project with { StepMinutes = 6 });

    private readonly Action _aging = Years(project => project with
    {
        Economics = project.Economics with { Years = 25 },
        Load = project.Load with { GrowthPerYear = 0.01 },
        Pv = [project.Pv[0] with { EndOfLifePerformance = 0.85 }],
    });

    private readonly Study _monteCarlo =
        Subject.Hydrogen.With(Subject.Hydrogen.Project with { Outages = new() { Method = OutageMethod.MonteCarlo } });

    [Benchmark(OperationsPerInvoke = Designs)]
    public double PlainPass()
    {
        double lostKwh = 0;
        foreach (double[] design in _designs)
        {
            lostKwh += PlainLoop.Run(Subject.Hydrogen.Model, design).LostKwh;
        }

        return lostKwh;
    }

    [Benchmark(OperationsPerInvoke = Designs)]
    public void KernelPass() => _pass();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void DesignYear() => _year();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void FullPlantPass() => _fullPass();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void FullPlantDesignYear() => _fullYear();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void DieselPass() => _dieselPass();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void TwoGeneratorsPass() => _twoGeneratorsPass();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void TenTimesTheSteps() => _shortSteps();

    [Benchmark(OperationsPerInvoke = Designs)]
    public void TwentyFiveYears() => _aging();

    [Benchmark(OperationsPerInvoke = LargeBatch)]
    public int OneThread() => _oneThread.Run(_batch).Length;

    [Benchmark(OperationsPerInvoke = LargeBatch)]
    public int TwoThreads() => _twoThreads.Run(_batch).Length;

    [Benchmark]
    public double ThousandMonteCarloYears() => _monteCarlo.Simulate(Subject.Optimum).Cost.Total;

    private static Action Pass(Func<Project, Project> change)
    {
        Study study = Subject.Hydrogen.With(change(Subject.Hydrogen.Project));
        return BarePass.Of(study.Model, Subject.Designs(study, Subject.Optimum, Designs));
    }

    private static Action Pass(Study fixedPlant) => BarePass.Of(fixedPlant.Model, Subject.Designs(fixedPlant, around: null, Designs));

    private static Action Years(Func<Project, Project> change)
    {
        Study study = Subject.Hydrogen.With(change(Subject.Hydrogen.Project));
        var simulator = Simulator.For(study.Model, Simulator.WidestLanes);
        double[][] designs = Subject.Designs(study, Subject.Optimum, Designs);
        var outcomes = new Outcome[Designs];
        return () => simulator.Run(designs, outcomes);
    }
}
