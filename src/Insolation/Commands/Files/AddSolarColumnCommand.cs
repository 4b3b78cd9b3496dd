using Insolation.Binding;
using Insolation.Data.Export;
using Insolation.Grids;

namespace Insolation.Commands;

[Cmdlet(VerbsCommon.Add, "SolarColumn", SupportsShouldProcess = true, DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(FileInfo))]
public sealed partial class AddSolarColumnCommand : InsolationCmdlet, IDisposable,
    ILogParameters, IOrbitParameter, ITimeScaleParameters, IAirParameters, IAtmosphereParameters, ISurfaceParameters, IOutputFileParameters
{
    private const string OtherFormats = ".xlsx .xlsm .xlsb .xls .ods .parquet .pq .feather .arrow .orc .avro .json .jsonl .geojson " +
        ".xml .clixml .html .htm .gpx .kml .kmz .nc .nc4 .h5 .hdf .hdf5 .zarr .mat .npy .npz .pkl .rds .rdata .sav .dta .db .sqlite " +
        ".gpkg .shp .dbf .zip .7z .bz2 .xz .zst .tar .tgz .pdf .docx .png .svg .tif .tiff .epw";

    private OutputFile? copy;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath", "LP")]
    public string? LiteralPath { get; set; }

    [Parameter(Mandatory = true, Position = 1)]
    public string Destination { get; set; } = "";

    [Parameter]
    [ValidateNotNullOrEmpty]
    [SupportsWildcards]
    [ArgumentCompleter(typeof(NewColumnCompleter))]
    public string[] Property { get; set; } =
        [nameof(PositionKernel.Elevation), nameof(PositionKernel.Azimuth), nameof(PositionKernel.Insolation)];

    [Parameter]
    public SwitchParameter Measured { get; set; }

    [Parameter]
    [Alias("sk")]
    [ValidateName(typeof(SkyModelCompleter))]
    [ArgumentCompleter(typeof(SkyModelCompleter))]
    public string? SkyModel { get; set; }

    [Parameter]
    [Alias("h")]
    public object? Horizon { get; set; }

    [Parameter]
    public object? SolarConstant { get; set; }

    [Parameter]
    public object? Delimiter { get; set; }

    [Parameter]
    public object? Encoding { get; set; }

    private protected override Need Coordinates => Need.Required;

    public void Dispose() => copy?.Dispose();

    private protected override void Process(Inputs input)
    {
        NewColumn[] offered = Measured ? NewColumn.OfMeasuredSky() : NewColumn.OfClearSky();
        var options = new ColumnOptions(ColumnProperties.Choose(offered, Property, input), NoEquationOfTime);
        SkyInput.CheckTyped(input);
        SurfaceInput.CheckTyped(input);

        string source = FindSource();
        string destination = OutputPath.Resolve(SessionState, Destination, literal: false);
        CheckName(source, destination);
        copy = new(this, destination) { Force = Force, NoClobber = NoClobber, PassThru = PassThru };
        if (!copy.Open())
            return;

        using GrowingFile? inPlace = IsSameFile(source, destination) ? new(source) : null;
        if (inPlace is not null && !copy.KeepsOwner)
        {
            throw new InsolationException(DataErrorIds.WriteFailed,
                $"'{destination}' belongs to another user or group, and its copy could not. It is unchanged. Give another -Destination.");
        }

        var job = new ColumnJob(this, input, SiteReader, options, ReportProgress);
        job.Run(source, copy, (error, row) => Report(error, row, terminating: false));
        if (inPlace is null)
            copy.Commit();
        else if (inPlace.Replace(copy.Commit) > 0)
            WriteWarning($"Rows were added to {Printable.Quote(destination)} as it was replaced. They are kept, without the new cells.");
    }

    private static bool IsSameFile(string source, string destination) => string.Equals(
        SymbolicLinks.Follow(source), SymbolicLinks.Follow(destination),
        System.IO.Path.DirectorySeparatorChar == '\\' ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);

    /// <summary>Refuses a name that promises another format than the source's text.</summary>
    private static void CheckName(string source, string destination)
    {
        string ending = EndingOf(destination);
        if (ending != EndingOf(source) && OtherFormats.Split(' ').Contains(ending))
        {
            throw new InsolationException(CmdletErrorIds.UnknownFileType,
                $"The copy is delimited text, as its source is, and a name that ends in {ending} promises another format. " +
                "End it in .csv, or in .csv.gz to pack it.");
        }

        static string EndingOf(string path) => System.IO.Path.GetExtension(path).ToLowerInvariant() is var last && last == ".gz"
            ? EndingOf(path.Substring(0, path.Length - last.Length))
            : last;
    }

    private string FindSource()
    {
        string[] files = LiteralPath is null ? InputPath.Matches(SessionState, Path!) : [InputPath.Literal(SessionState, LiteralPath)];
        return files.Length == 1 ? files[0] : throw InsolationException.Of(ErrorIds.ConflictingParameters,
            $"{Printable.Quote(Path!)} matches {files.Length} files, and there is one destination. Name one file, or use ForEach-Object.");
    }
}
