using System.Diagnostics.CodeAnalysis;
using Insolation.Binding;
using Insolation.Data.Tables;

namespace Insolation.Commands;

/// <summary>What all cmdlets share: reading their parameters and records, their progress bar, and one way to report errors.</summary>
/// <remarks>Bad typed input stops the command. A bad piped record gives one error, and the others go on.</remarks>
[SuppressMessage("Design", "CA1001", Justification = "A source with no timer holds nothing, and Ctrl+C may come after the end.")]
public abstract class InsolationCmdlet : PSCmdlet
{
    private readonly CancellationTokenSource stop = new();
    private RecordReader? records;

    /// <summary>The errors since the last good record. Only an unbroken run of them is cut short.</summary>
    private ErrorFlood? flood;

    private protected InsolationCmdlet() => Output = new(this, Progress = new(this));

    /// <summary>The typed parameters alone, each read by the field of its name.</summary>
    private protected Inputs Typed { get; private set; } = null!;

    private protected SiteReader SiteReader { get; private set; } = null!;

    private protected Output Output { get; }

    private protected ProgressBar Progress { get; }

    /// <summary>The fields of the parameters that only this cmdlet has. The shared ones are in <see cref="TypedParameters"/>.</summary>
    private protected virtual Field[] OwnFields => [];

    /// <summary>Whether the cmdlet needs a site, can take one, or leaves nothing to the <see cref="SiteReader"/>.</summary>
    private protected virtual Need Coordinates => Need.Unused;

    /// <summary>Whether it gives a row for each row's instant, and so gives a series for a series.</summary>
    private protected virtual bool AnswersEachRow => false;

    /// <summary>The piped object that is being processed, as the target of its error.</summary>
    private protected virtual object? Target => null;

    /// <inheritdoc cref="ProgressBar.RecordCount"/>
    private protected long RecordCount { get => Progress.RecordCount; set => Progress.RecordCount = value; }

    protected sealed override void BeginProcessing() => Guard(() =>
    {
        Typed = TypedParameters.Read(ParametersWithFields(), new(WriteWarning, WriteVerbose), stop.Token);
        SiteReader = new(Typed, Output, Coordinates)
        {
            TakesSitesSingly = TerrainInput.IsRaster(SessionState, Typed.Optional(SkylineInput.Horizon)),
        };
        Begin();
    });

    protected override void ProcessRecord() => Attempt(() => Process(Typed), Target, terminating: !MyInvocation.ExpectingInput);

    protected override void StopProcessing() => stop.Cancel();

    protected sealed override void EndProcessing()
    {
        EndFlood();
        Guard(Typed.Checks.Finish);
        Guard(Finish);
        Progress.End();
    }

    /// <summary>The field that reads a parameter, or null for one that the cmdlet reads itself.</summary>
    private protected virtual Field? FieldOf(string parameter) => TypedParameters.FieldOf(parameter, OwnFields);

    /// <summary>What the field is to read of a parameter's value, where the cmdlet reads the rest itself.</summary>
    private protected virtual object? SharedPartOf(Field field, object? value) => value;

    /// <summary>Checks the typed parameters against each other.</summary>
    private protected virtual void Begin()
    {
    }

    /// <param name="input">Under <see cref="ProcessSites"/>, one site of one record. Otherwise the typed parameters.</param>
    private protected abstract void Process(Inputs input);

    private protected virtual void Finish()
    {
    }

    /// <summary>Takes one of the module's own objects without reading it as a record, or returns false.</summary>
    private protected virtual bool TakeRow(PSObject row) => false;

    /// <summary>Takes a series by its columns, or returns false to be given its rows.</summary>
    private protected virtual bool TakeSeries(SolarSeries series) => false;

    /// <summary>For each site of a series: the typed parameters over what its rows share, and the series under those.</summary>
    private protected IEnumerable<(Inputs Input, SolarSeries Series)> SitesOf(SolarSeries series) =>
        SiteReader.SitesOf(ReadRecord(new(SeriesInput.Head(series)))).Select(input => (input, SeriesInput.Under(input, series)));

    /// <summary>Takes weather by its columns, for each of those sites, or returns false where only its rows will do.</summary>
    /// <remarks>A row whose air cannot be then gets its own error, and the others go on.</remarks>
    private protected bool TakeWeather(SolarSeries series, Action<SolarSeries, Inputs> take)
    {
        if (!SeriesInput.HasOneSetting(series, Typed))
            return false;
        List<(Inputs Input, SolarSeries Series)> sites = [.. SitesOf(series)];
        if (!sites.TrueForAll(site => SeriesAir.IsPossible(site.Series)))
            return false;
        sites.ForEach(site => take(site.Series, site.Input));
        return true;
    }

    /// <summary>Calls <see cref="Process"/> for each site of each record in what was piped, or of the typed parameters alone.</summary>
    private protected void ProcessSites(PSObject? piped)
    {
        if (piped is not null && PSValue.IsList(piped))
            PSValue.Items(piped).ForEach(item => ProcessPiped(PSObject.AsPSObject(item)));
        else if (piped is not null || MyInvocation.ExpectingInput)
            ProcessPiped(piped);
        else
            Guard(() => ProcessEachSite(Typed));
    }

    /// <summary>The typed parameters over a piped object.</summary>
    private protected Inputs ReadRecord(PipedObject? piped) => (records ??= new(Typed)).Read(piped);

    private protected void Report(InsolationException error, object? target, bool terminating)
    {
        ErrorCategory category = terminating ? ErrorCategory.InvalidArgument : ErrorCategory.InvalidData;
        var record = new ErrorRecord(error, error.ErrorId, category, target);
        if (terminating)
        {
            Progress.End();
            ThrowTerminatingError(record);
        }

        WriteError(record);
    }

    /// <inheritdoc cref="ProgressBar.Report"/>
    private protected void ReportProgress(double fractionDone) => Progress.Report(fractionDone);

    /// <summary>Takes a step whose fault ends the command.</summary>
    private protected void Guard(Action step) => Attempt(step, null, terminating: true);

    private void Attempt(Action step, object? target, bool terminating)
    {
        try
        {
            step();
        }
        catch (InsolationException error)
        {
            Report(error, target, terminating);
        }
    }

    private IEnumerable<(Field, object?)> ParametersWithFields()
    {
        foreach (KeyValuePair<string, object> parameter in MyInvocation.BoundParameters)
        {
            if (FieldOf(parameter.Key) is { } field)
                yield return (field, SharedPartOf(field, parameter.Value));
        }
    }

    private void ProcessPiped(PSObject? record)
    {
        RecordCount++;
        try
        {
            if (record is not null && Deserialized.SeriesOf(record) is { } series)
            {
                ProcessSeries(series);
                return;
            }

            var piped = PipedObject.Of(record);
            Output.StartRecord(piped);
            if (record is null || !TakeRow(record))
                ProcessEachSite(ReadRecord(piped));
            EndFlood();
        }
        catch (InsolationException error)
        {
            if ((flood ??= new()).Admits(error))
                Report(error, record, terminating: false);
        }

        Output.EndRecord();
    }

    private void ProcessSeries(SolarSeries series)
    {
        try
        {
            if (!TakeSeries(series))
                ProcessRows(series);
        }
        catch (OutOfMemoryException error)
        {
            throw SolarSeries.TooLarge(error);
        }
    }

    private void ProcessRows(SolarSeries series)
    {
        RowsToSeries? results = Output.Gathering = AnswersEachRow ? new(series) : null;
        bool needsAllColumns = !AnswersEachRow || Output.PassesRecords || Typed.IsTyped(Fields.Column);
        foreach (PSObject row in PSSeries.Rows(needsAllColumns ? series : SeriesInput.WithoutRiders(series)))
        {
            results?.StartRow();
            ProcessPiped(row);
        }

        Output.Gathering = null;
        foreach (SolarSeries result in results?.Finish() ?? [])
            WriteObject(result);
    }

    private void ProcessEachSite(Inputs input)
    {
        foreach (Inputs site in SiteReader.SitesOf(input))
            Process(site);
    }

    private void EndFlood()
    {
        if (flood is null)
            return;
        foreach (InsolationException summary in flood.Summaries())
            Report(summary, null, terminating: false);
        flood = null;
    }
}
