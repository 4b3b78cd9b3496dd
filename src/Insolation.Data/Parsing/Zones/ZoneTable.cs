using System.Globalization;
using System.Text;
using Insolation.Time;

namespace Insolation.Data.Parsing;

/// <summary>The bundled copy of the IANA time zone database, which New-ZoneTable.ps1 makes.</summary>
/// <remarks>
/// It is an index in ASCII, a zero byte, and a TZif file for each zone. The index has the database's version, then a line for each
/// IANA and Windows name: that name, the IANA name, and the start and length of the file, with tabs between.
/// Most calls need one zone, so the index is searched as text and never parsed as a whole.
/// </remarks>
internal sealed class ZoneTable
{
    private const string FileName = "zone-rules.bin";

    private static ZoneTable? bundled;

    private readonly byte[] bytes;
    private readonly string index;

    private ZoneTable(byte[] bytes)
    {
        this.bytes = bytes;
        int indexLength = Array.IndexOf(bytes, (byte)0);
        index = indexLength > 0 ? Encoding.ASCII.GetString(bytes, 0, indexLength) : throw Damaged();
    }

    internal static ZoneTable Bundled => bundled ??= new(BundledData.Read(FileName));

    /// <summary>The release of the database, such as 2026f.</summary>
    internal string Version => index.Substring(0, index.IndexOf('\n'));

    internal IEnumerable<string> IanaNames =>
        from line in index.Split('\n')
        let cells = line.Split('\t')
        where cells.Length > 1 && cells[0] == cells[1]
        select cells[0];

    /// <summary>The entry of an IANA or Windows name in any letter case, or null.</summary>
    internal Entry? Find(string name)
    {
        int start = name.IndexOf('\t') >= 0 ? 0 : index.IndexOf("\n" + name + "\t", StringComparison.OrdinalIgnoreCase) + 1;
        if (start == 0)
            return null;
        string[] cells = index.Substring(start, index.IndexOf('\n', start) - start).Split('\t');
        return new(this, cells[1], int.Parse(cells[2], CultureInfo.InvariantCulture), int.Parse(cells[3], CultureInfo.InvariantCulture));
    }

    private static InsolationException Damaged() =>
        new(DataErrorIds.ReadFailed, $"{FileName} is part of the module, and is damaged. Install or build the module again.");

    /// <summary>A zone's IANA name, and its place among the files that follow the index.</summary>
    internal sealed class Entry(ZoneTable table, string ianaName, int start, int length)
    {
        internal string IanaName => ianaName;

        internal ZoneFile Read()
        {
            int first = table.index.Length + 1 + start;
            if (first + length > table.bytes.Length)
                throw Damaged();
            byte[] file = new byte[length];
            Buffer.BlockCopy(table.bytes, first, file, 0, length);
            return ZoneFile.Parse(file) ?? throw Damaged();
        }
    }
}
