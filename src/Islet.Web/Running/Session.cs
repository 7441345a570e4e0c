using System.Collections.Concurrent;
using System.Collections.Immutable;
using Islet.IO.Downloads;
using Islet.Optimization;
using Islet.Results;
using Islet.Studies;
using Islet.Web.Editing;

namespace Islet.Web.Running;

/// <summary>
/// One open project: its draft, the work running on it and the results so far. Every tab that shows the project shares it.
/// </summary>
internal sealed class Session(Draft draft)
{
    private const int NoticeMilliseconds = 30_000;

    private readonly Lock _gate = new();
    private long _noticeEnds;
    private WhatIf? _whatIf;
    private Answer? _slidersStart;

    /// <summary>Raised on any thread.</summary>
    public event Action? Changed;

    public Draft Draft => draft;

    public Job? Job { get; private set; }

    /// <summary>The design that Results shows.</summary>
    public Answer? Answer { get; private set; }

    /// <summary>The designs that Results can show: the latest of each label.</summary>
    public ImmutableList<Answer> Answers { get; private set; } = [];

    /// <summary>The design that a finished search gave for the project as it is now; null where there is none.</summary>
    public Answer? Optimum => Answers.Find(
        answer => answer is { Origin: null, IsFinal: true, Result.Search: null or { Interrupted: false } }
            && answer.Revision.IsSameAs(draft.Current));

    /// <summary>The last result of each kind of study.</summary>
    public ConcurrentDictionary<string, StudyAnswer> Studies { get; } = new();

    public RunSettings Settings { get; } = new();

    /// <summary>For a while: what the last action did that the user might not see.</summary>
    public string? Notice
    {
        get => Environment.TickCount64 < _noticeEnds ? field : null;
        private set => (field, _noticeEnds) = (value, Environment.TickCount64 + NoticeMilliseconds);
    }

    /// <summary>Why the last action failed.</summary>
    public IReadOnlyList<InputError> Failure { get; private set; } = [];

    public IReadOnlyList<InputError> Problems => [.. Failure, .. draft.Current.Faults];

    /// <summary>Whether the project leaves nothing to search for.</summary>
    public bool IsAllFixed => draft.Current.IsAllFixed;

    /// <summary>The sliders, kept until the project or the design they start from changes; null while the project has errors.</summary>
    public WhatIf? WhatIf
    {
        get
        {
            lock (_gate)
            {
                Revision now = draft.Current;
                if (now.Study is not null && (_whatIf?.Revision != now || !ReferenceEquals(_whatIf.Source, _slidersStart)))
                {
                    _whatIf = new(now, _slidersStart, _whatIf);
                }

                return now.Study is null ? null : _whatIf;
            }
        }
    }

    /// <summary>Does something that may fail on the user's input, and tells every page. It returns a notice, or null.</summary>
    public void Do(Func<string?> action)
    {
        (Notice, Failure) = (null, []);
        try
        {
            Notice = action();
        }
        catch (InputException fault)
        {
            Failure = fault.Errors;
        }

        Changed?.Invoke();
    }

    public void Do(Action action) => Do(() =>
    {
        action();
        return null;
    });

    /// <summary>Turns down what was entered for a key, and leaves the project as it is.</summary>
    public void Refuse(string why, string path) => Do(() => throw new InputException(why, path));

    public void Edit(Func<string, string> change) => Do(() => draft.Edit(change));

    /// <summary>Sets a key to a TOML value, or removes it for null.</summary>
    public void Set(string path, string? toml) => Do(() =>
    {
        IReadOnlyList<string> dropped = [];
        draft.Edit(text =>
        {
            (text, dropped) = FormEdits.Set(text, path, toml);
            return text;
        });
        return NoticeOf(dropped);
    });

    public void FollowDisk()
    {
        if (draft.FollowDisk())
        {
            Do(() => "Read again, since a file changed on disk.");
        }
    }

    public Task OptimizeAsync() => RunAsync(IsAllFixed ? "Simulating" : "Optimizing", Solve);

    /// <summary>Optimizes each of these projects that can run and has no <see cref="Optimum"/> yet.</summary>
    public Task OptimizeAsync(IReadOnlyList<Session> scenarios) => RunAsync("Optimizing each", needsProject: false, work: (_, job) =>
    {
        foreach (Session scenario in scenarios.TakeWhile(_ => !job.IsStopping))
        {
            scenario.Draft.FollowDisk();
            if (scenario.Draft.Current is { Study: not null } now && scenario.Optimum is null)
            {
                scenario.Solve(now, job);
                Changed?.Invoke();
            }
        }
    });

    /// <summary>Fetches a year of weather for the project's coordinates, and makes it the project's weather file.</summary>
    public async Task DownloadWeatherAsync(WeatherService service)
    {
        string? notice = null;
        await RunAsync($"Downloading from {service.Name}", needsProject: false, work: (now, job) =>
        {
            var download = WeatherDownload.Fetch(service, now, draft, job);
            draft.Edit(text =>
            {
                (text, IReadOnlyList<string> dropped) = download.UsedIn(text);
                notice = $"The weather is in {download.File}. Data: {service.Credit}. {NoticeOf(dropped)}";
                return text;
            });
        });
        if (notice is not null)
        {
            Do(() => notice);
        }
    }

    public Task RunAsync(StudyKind kind) =>
        RunAsync(kind.Label, (now, job) => Studies[kind.Id] = new(kind.Run(now.Study!, Settings, job), now));

    /// <summary>Puts one design of a study under Results.</summary>
    public Task OpenAsync(string origin, Revision then, StudyPoint point) => RunAsync("Simulating", needsProject: false, work: (_, job) =>
    {
        Study variant = then.Study!.With(point.Project!);
        Result result = variant.Simulate(point.Design, job.Cancellation) with
        {
            // Rounded up, so that the claim stays true.
            FoundElsewhere = point is { Feasible: true, Gap: double gap }
                ? $"The study proved it within {Reports.Show.Percent(Math.Max(Math.Ceiling(gap * 1e5), 1) / 1e5, 5)} of its optimum."
                : "The study has no bound for it, so a cheaper design may exist.",
        };
        Keep(new(result, variant, then) { Origin = origin, Settings = point.Settings });
    });

    /// <summary>Puts a design under Results.</summary>
    public void Show(Answer answer) => Do(() => Keep(answer));

    /// <summary>Writes a design of the present project into it, as fixed sizes.</summary>
    public void Fix(Answer answer) => Do(() =>
    {
        draft.Edit(answer.FixedIn);
        Revision now = draft.Current;
        if (now.Study is not null)
        {
            Keep(new(answer.Result with { Project = now.Project, Inputs = InputsOf(now.Study) }, now.Study, now));
        }

        return "The sizes are now fixed in the project. Undo brings the ranges back.";
    });

    private static InputFile[] InputsOf(Study study) => [.. study.Files, .. study.Site.Files];

    private static string? NoticeOf(IReadOnlyList<string> dropped) => dropped.Count == 0
        ? null
        : $"Removed, since it no longer applies: {string.Join(", ", dropped.Select(Reports.KeyLabels.OfPath))}. Undo brings it all back.";

    private void Solve(Revision now, Job job)
    {
        Study study = now.Study!;
        OptimizeOptions options =
            study.Project.Search.ToOptions() with { WholeYearBound = Settings.WholeYearBound, Firmness = Settings.Firmness };
        Result result = now.IsAllFixed
            ? study.Simulate(null, job.Cancellation)
            : study.OptimizeInStages(options, job, found => Show(new(found, study, now) { IsFinal = false }), job.Cancellation);
        Keep(new(result, study, now));
    }

    private void Keep(Answer answer)
    {
        lock (_gate)
        {
            int place = Answers.FindIndex(kept => kept.Label == answer.Label);
            (Answer, Answers) = (answer, place < 0 ? Answers.Add(answer) : Answers.SetItem(place, answer));

            // A what-if is still measured against the design that it came from.
            _slidersStart = answer.Origin == WhatIf.Origin ? _slidersStart : answer;
        }
    }

    private async Task RunAsync(string title, Action<Revision, Job> work, bool needsProject = true)
    {
        using var job = new Job(title);
        draft.FollowDisk();
        Revision now = draft.Current;
        string? refusal;
        lock (_gate)
        {
            refusal = Job is not null ? "Wait for the present run to end, or cancel it."
                : !needsProject || now.Study is not null ? null
                : now.Faults.Count == 0 ? $"The project cannot run yet. {string.Join(' ', now.ToDos.Select(toDo => toDo.Text))}"
                : "The project cannot run until its problems are fixed.";
            Job = refusal is null ? job : Job;
        }

        Do(() => refusal);
        if (refusal is not null)
        {
            return;
        }

        try
        {
            await Task.Run(() => work(now, job));
        }
        catch (Exception fault)
        {
            // The page that started a job may be gone, so even a fault in Islet itself is kept for whichever comes next.
            Failure = fault.GetBaseException() switch
            {
                OperationCanceledException => [],
                InputException input => now.Locate(input),
                Exception other => [new($"Islet itself has failed: {other.Message} Please report it.")],
            };
        }

        (Job, Notice) = (null, job.IsStopping ? "Canceled." : null);
        Changed?.Invoke();
    }
}
