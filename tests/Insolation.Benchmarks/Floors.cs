using System.Management.Automation;
using Insolation.Grids;

namespace Insolation.Benchmarks;

/// <summary>The least that a grid can cost.</summary>
public static class Floors
{
    public static void AllocateAndFill(int arrays, int length)
    {
        foreach (double[] array in LargeArray.Allocate(arrays, length))
            Array.Fill(array, 1.0);
    }
}

/// <summary>A row that nothing was computed for.</summary>
public sealed record EmptyRow(double Latitude, double Longitude);

/// <summary>The least that rows can cost.</summary>
[Cmdlet(VerbsCommon.Get, "EmptyRow")]
public sealed class GetEmptyRowCommand : PSCmdlet
{
    [Parameter(Position = 0)]
    public int Count { get; set; }

    protected override void ProcessRecord()
    {
        for (int i = 0; i < Count; i++)
            WriteObject(new EmptyRow(0, 0));
    }
}

/// <summary>The least that an importer can cost: records with so many columns, and nothing read.</summary>
[Cmdlet(VerbsCommon.Get, "EmptyRecord")]
public sealed class GetEmptyRecordCommand : PSCmdlet
{
    [Parameter(Position = 0)]
    public int Count { get; set; }

    [Parameter(Position = 1)]
    public string[] Column { get; set; } = [];

    protected override void ProcessRecord()
    {
        for (int i = 0; i < Count; i++)
        {
            PSObject record = new();
            foreach (string name in Column)
                record.Properties.Add(new PSNoteProperty(name, Math.PI), preValidated: true);
            WriteObject(record);
        }
    }
}

/// <summary>The least that finding a record's columns can cost: its properties are listed, and nothing is read or written.</summary>
[Cmdlet(VerbsCommon.Find, "RecordProperty")]
public sealed class FindRecordPropertyCommand : PSCmdlet
{
    [Parameter(ValueFromPipeline = true)]
    public PSObject InputObject { get; set; } = new();

    protected override void ProcessRecord() => GC.KeepAlive(InputObject.Properties.ToArray());
}

/// <summary>PowerShell's own binding by property name, with nothing computed and nothing written.</summary>
[Cmdlet(VerbsCommunications.Read, "BoundRecord")]
public sealed class ReadBoundRecordCommand : PSCmdlet
{
    [Parameter(ValueFromPipelineByPropertyName = true)]
    public double Latitude { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public double Longitude { get; set; }

    [Parameter(ValueFromPipelineByPropertyName = true)]
    public DateTime Time { get; set; }
}

/// <summary>The least that -PassThru can cost: a copy of each record with three numbers more, of which none is computed.</summary>
[Cmdlet(VerbsCommon.Copy, "Record")]
public sealed class CopyRecordCommand : PSCmdlet
{
    private static readonly string[] Added = ["Elevation", "Azimuth", "Insolation"];

    [Parameter(ValueFromPipeline = true, Mandatory = true)]
    public PSObject InputObject { get; set; } = new();

    protected override void ProcessRecord()
    {
        PSObject copy = new();
        foreach (PSPropertyInfo property in InputObject.Properties)
            copy.Properties.Add(new PSNoteProperty(property.Name, property.Value), preValidated: true);
        foreach (string name in Added)
            copy.Properties.Add(new PSNoteProperty(name, Math.PI), preValidated: true);
        WriteObject(copy);
    }
}
