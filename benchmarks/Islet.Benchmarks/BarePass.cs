using Islet.Simulation;
using Islet.Simulation.Lanes;

namespace Islet.Benchmarks;

/// <summary>One pass of the kernel from full stores, without the periodic start or the costs.</summary>
internal static class BarePass
{
    public static Action Of(PlantModel model, double[][] designs) => Simulator.WidestLanes switch
    {
        8 => Of<Lane512>(model, designs),
        4 => Of<Lane256>(model, designs),
        _ => Of<Lane128>(model, designs),
    };

    private static Action Of<TLane>(PlantModel model, double[][] designs)
        where TLane : unmanaged, ILane<TLane>
    {
        var kernel = Kernel<TLane>.For<Pass.Total>(model.Stages);
        var year = new LaneYear<TLane>(model);
        Lifetime[] lanes = Array.ConvertAll(designs, design =>
        {
            var lifetime = new Lifetime(model);
            lifetime.Begin(design);
            return lifetime;
        });
        return () =>
        {
            for (int first = 0; first < lanes.Length; first += TLane.Count)
            {
                year.Load(lanes.AsSpan(first, TLane.Count));
                Levels<TLane> levels = year.Full();
                year.Run(kernel, .., ref levels);
            }
        };
    }
}
