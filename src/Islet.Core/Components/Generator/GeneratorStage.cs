using System.Runtime.CompilerServices;
using Islet.Simulation;
using Islet.Simulation.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Islet.Components;

/// <summary>The generator's part of a step.</summary>
internal sealed class GeneratorStage(RowLayout rows, Generator unit) : Stage(rows, ratings: 2, totals: 2, flows: 1)
{
    public int KwAt => RatingsAt;

    public int MinKwAt => RatingsAt + 1;

    public int OutputAt => TotalsAt;

    public int StepsAt => TotalsAt + 1;

    public override bool DependsOnLevels => unit.HasMinimumLoad;

    public override void Preset(Span<double> ratings)
    {
        // Both ratings depend on its size.
    }

    public override Type CodeFor(KernelOptions kernel) => kernel.Compile(typeof(Code<,,>), kernel.Stages.DependOnLevels);

    private unsafe struct Code<T, TPass, TMayExceedShortfall> : IBackupCode<T>
        where T : unmanaged, ILane<T>
    {
        private T* _ratings;
        private T* _totals;
        private int _flowsAt;
        private T _output;
        private T _steps;

        [MethodImpl(AggressiveInlining)]
        public void Begin(Stage? stage, in Rows<T> rows)
        {
            _ratings = rows.RatingsOf(stage!);
            _totals = rows.TotalsOf(stage!);
            _flowsAt = stage!.FlowsAt;
        }

        [MethodImpl(AggressiveInlining)]
        public void Run(ref Step<T> step)
        {
            step.BackupRatingKw = _ratings[0];
            if (typeof(TMayExceedShortfall) == typeof(On))
            {
                // It acts like an AC source. What it gives beyond the shortfall replaces power from the stores, or charges them.
                step.BackupKw = step.CallsBackup * T.Min(_ratings[0], T.Max(step.WantedKw, _ratings[1]));
                step.AcNeedKw -= step.BackupKw;
            }
            else
            {
                step.BackupKw = Power.Clamp(step.ShortKw, default, _ratings[0]);
            }

            if (typeof(TPass) != typeof(Pass.Settle))
            {
                step.UnmetKw -= step.BackupKw;
                _output += step.BackupKw;
                _steps = Power.CountIfRunning(_steps, step.BackupKw);
            }
        }

        [MethodImpl(AggressiveInlining)]
        public readonly void Record(ref Step<T> step, FlowColumns<T> flows) => flows[_flowsAt] = step.BackupKw;

        [MethodImpl(AggressiveInlining)]
        public readonly void End()
        {
            if (typeof(TPass) != typeof(Pass.Settle))
            {
                _totals[0] += _output;
                _totals[1] += _steps;
            }
        }
    }
}
