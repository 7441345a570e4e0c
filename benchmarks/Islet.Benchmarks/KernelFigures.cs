using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Islet.Simulation;
using Perfolizer.Horology;

namespace Islet.Benchmarks;

/// <summary>Runs the kernel's benchmarks and prints their ratios.</summary>
internal static class KernelFigures
{
    public static void Print(bool laneSpeedOnly)
    {
        string[] laneSpeed = [nameof(KernelBenchmarks.PlainPass), nameof(KernelBenchmarks.KernelPass), nameof(KernelBenchmarks.DesignYear)];
        Job job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(4).WithIterationCount(9);
        ManualConfig config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).AddLogger(NullLogger.Instance)
            .AddFilter(new NameFilter(name => !laneSpeedOnly || laneSpeed.Contains(name)))
            .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.DisableOptimizationsValidator);
        Summary summary = BenchmarkRunner.Run<KernelBenchmarks>(config);

        string lanes = $"{Simulator.WidestLanes} lanes";
        Figure.Print($"Plain scalar pass, beside {lanes}", $"{Micros("PlainPass"):0.0} µs");
        Faster($"Kernel pass, {lanes}", "KernelPass", "PlainPass", "the plain pass");
        Faster($"Design-year with periodic start and costs, {lanes}", "DesignYear", "PlainPass", "the plain pass");
        if (laneSpeedOnly)
        {
            return;
        }

        Figure.Print("Allocated per design-year",
            $"{Report("DesignYear").GcStats.GetBytesAllocatedPerOperation(Report("DesignYear").BenchmarkCase)} bytes");
        Slower("Full plant, one pass", "FullPlantPass", "KernelPass", "the hydrogen plant");
        Slower("Full plant, design-year", "FullPlantDesignYear", "DesignYear", "the hydrogen plant");
        Figure.Print("PV, battery and diesel with a minimum load, one pass", $"{Micros("DieselPass"):0.0} µs");
        Slower("The same with two generators, spinning reserve and a kinetic battery", "TwoGeneratorsPass", "DieselPass", "without them");
        Slower("Ten times the steps", "TenTimesTheSteps", "DesignYear", "hourly steps");
        Slower("25 years with aging", "TwentyFiveYears", "DesignYear", "one year");
        Faster("Two threads, per design", "TwoThreads", "OneThread", "one");
        Figure.Print("1,000 Monte Carlo years", $"{Micros("ThousandMonteCarloYears") / 1e6:0.00} s");

        BenchmarkReport Report(string name) =>
            summary.Reports.Single(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name);
        double Micros(string name) => Report(name).ResultStatistics!.Median / 1000;
        void Faster(string label, string name, string yardstick, string what) =>
            Figure.Print(label, $"{Micros(name):0.0} µs, {Micros(yardstick) / Micros(name):0.00} times as fast as {what}");
        void Slower(string label, string name, string yardstick, string what) =>
            Figure.Print(label, $"{Micros(name):0.0} µs, {Micros(name) / Micros(yardstick):0.0} times as long as {what}");
    }
}
