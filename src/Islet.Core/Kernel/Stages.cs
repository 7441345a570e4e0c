namespace Islet.Simulation;

/// <summary>The stages of one plant. Its components add theirs while the study is prepared, and nothing changes after that.</summary>
internal sealed class Stages
{
    public Stages(ServiceSettings service) => (Link, Service) = (new(Rows), new(Rows, service));

    public RowLayout Rows { get; } = new();

    public LinkStage Link { get; }

    public ServiceStage Service { get; }

    /// <summary>In the order of dispatch: each gets what those before it leave.</summary>
    public List<StoreStage> Stores { get; } = [];

    public Stage? Backup { get; set; }

    public Stage Strategy { get => field ?? throw new InvalidOperationException("The plant has no strategy yet."); set; }

    public bool HasAcSources { get; set; }

    /// <inheritdoc cref="Stage.DependsOnLevels"/>
    public bool DependOnLevels => Strategy.DependsOnLevels || Backup is { DependsOnLevels: true };

    /// <summary>Whether anything serves the demand while the converter is down.</summary>
    public bool HasAcSupply => HasAcSources || Backup is not null;

    /// <summary>A row of ratings with those that no design changes.</summary>
    public double[] PresetRatings()
    {
        double[] ratings = new double[Rows.Ratings];
        foreach (Stage? stage in (Stage?[])[Link, Service, .. Stores, Backup, Strategy])
        {
            stage?.Preset(ratings);
        }

        return ratings;
    }
}
