using Islet.Components;
using Islet.Results;
using static System.FormattableString;

namespace Islet.Simulation;

/// <summary>A project's sizes, tilts and set points, laid out as an array of numbers.</summary>
internal sealed class DesignLayout(IEnumerable<Slot> slots, ComponentModel[] components, StrategyStage strategy)
{
    private readonly List<Slot> _slots = [.. slots];

    // The site was built with the project's values for these counts, since they decide what later sources get.
    private readonly int[] _upstream =
        [.. components.OfType<SourceModel>().Where(source => source.MayLeaveLessForOthers).Select(source => source.SizeAt)];

    public IReadOnlyList<Slot> Slots => _slots;

    /// <summary>The place of each component's size.</summary>
    public int[] Sizes { get; } = Array.ConvertAll(components, component => component.SizeAt);

    /// <summary>The place of the level at which refilling starts; -1 for none.</summary>
    public int StartLevel => strategy.StartAt;

    /// <summary>The place of the level at which refilling stops; -1 for none.</summary>
    public int StopLevel => strategy.StopAt;

    public Design Name(double[] design) => new(_slots.Select((slot, i) => KeyValuePair.Create(slot.Key, design[i])));

    /// <summary>The numbers of a design to simulate. What it leaves out comes from the project.</summary>
    public double[] Resolve(Design? given, List<string> warnings)
    {
        IReadOnlyDictionary<string, double> values = given?.Values ?? new Dictionary<string, double>();
        List<InputError> errors =
        [
            .. values.Keys.Where(key => !_slots.Exists(slot => slot.Key == key)).Select(key =>
                new InputError($"is not part of this project's design, which has {string.Join(", ", _slots.Select(s => s.Key))}", key)),
        ];
        double[] design = new double[_slots.Count];
        foreach ((int i, Slot slot) in _slots.Index())
        {
            if (values.TryGetValue(slot.Key, out design[i]))
            {
                if (!(design[i] >= 0 && design[i] <= slot.Ceiling) || (slot.IsWhole && !double.IsInteger(design[i])))
                {
                    string kind = slot.IsWhole ? "a whole number" : "a number";
                    errors.Add(new(Invariant($"must be {kind} from 0 to {slot.Ceiling:N0}"), slot.Key));
                }
                else if (_upstream.Contains(i) && slot.Declared is { IsFixed: true } && design[i] != slot.Declared.Min)
                {
                    string sections = $"[[{slot.Component!.Kind.Name}]] sections";
                    errors.Add(new($"may decide what water later {sections} get, so change it in the project instead", slot.Key));
                }
            }
            else if (slot.Declared is { IsFixed: true })
            {
                design[i] = slot.Declared.Min;
            }
            else if (slot is { Declared: null, Usual: double usual })
            {
                design[i] = usual;
                warnings.Add(Invariant($"{slot.Key} is not given, so {usual} is assumed."));
            }
            else
            {
                errors.Add(new($"a simulation needs one value: write one, add --set {slot.Key}=VALUE, or optimize instead", slot.Key));
            }
        }

        if (errors.Count == 0 && StartLevel >= 0 && design[StartLevel] > design[StopLevel])
        {
            errors.Add(new($"must not be above {_slots[StopLevel].Key}", _slots[StartLevel].Key));
        }

        return errors.Count == 0 ? design : throw new InputException(errors);
    }
}
