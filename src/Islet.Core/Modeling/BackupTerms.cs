namespace Islet.Components;

/// <summary>What the proof by boxes needs to know of backup power.</summary>
/// <param name="MinLoad">Its least output while it runs, as a share of its rating.</param>
/// <param name="GoesFirst">Whether it serves the load before storage does, once it runs.</param>
/// <param name="PerKwh">What each kWh of output takes.</param>
/// <param name="PerRunningKwh">What each kW of rating takes in a running hour, apart from O&amp;M and wear.</param>
internal sealed record BackupTerms(double MinLoad, bool GoesFirst, FuelTerms PerKwh, FuelTerms PerRunningKwh);

internal readonly record struct FuelTerms(double Cost, double Co2Kg);
