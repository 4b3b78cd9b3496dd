using System.Runtime.CompilerServices;
using Insolation.Data.Columns;
using Insolation.Data.Tables;

namespace Insolation.Data.Formats.Weather;

/// <summary>A column of a weather file.</summary>
/// <param name="Name">As the file or its publisher names it.</param>
/// <param name="Index">Its place in a row.</param>
/// <param name="Field">What the cmdlets know it as, if they read it.</param>
/// <param name="Unit">As the publisher writes it, or empty for the module's own. It counts only where the column gives a field.</param>
internal sealed record WeatherColumn(string Name, int Index, Field? Field = null, string Unit = "")
{
    /// <summary>The format's own code for a missing value. Anything larger is missing too.</summary>
    internal double MissingFrom { get; init; } = double.PositiveInfinity;

    /// <summary>Such a code that lies below the true values.</summary>
    internal double Filler { get; init; } = double.NaN;

    /// <summary>Whether it holds codes, which stay text even where they are all digits.</summary>
    internal bool IsText { get; init; }

    /// <summary>Picks out the cells that look like numbers and may not be, which stay text too.</summary>
    internal Predicate<string>? IsDoubtful { get; init; }

    /// <summary>Gives the value where that takes more than reading the cell.</summary>
    internal Func<RowScanner, double?>? Compute { get; init; }

    /// <summary>In a plain table, what its name says of it, and the rules by which its numbers are written.</summary>
    internal (FieldColumn Column, TextRules Rules)? Named { get; init; }

    /// <summary>Whether the file gives it a unit.</summary>
    internal bool NamesUnit => Named?.Column.NamesUnit ?? Unit.Length > 0;

    /// <summary>A field that is worked out from other columns, or from the header.</summary>
    internal static WeatherColumn Derived(Field field, Func<RowScanner, double?> compute) =>
        new(field.Name, -1, field) { Compute = compute };

    /// <summary>A header's named columns, less those of the time. Each has the unit that its name gives in brackets.</summary>
    /// <param name="header">The row of names.</param>
    /// <param name="fieldOf">Says what a name means in the format.</param>
    /// <param name="used">The columns to leave out.</param>
    internal static IEnumerable<WeatherColumn> Of(CsvRow header, Func<string, Field?> fieldOf, params int[] used)
    {
        ColumnMap.CheckCount(header.Width);
        return header.Cells.Select((name, index) => new WeatherColumn(name, index, fieldOf(name), UnitIn(InputValue.Tidy(name))))
            .Where(column => column.Name.Length > 0 && Array.IndexOf(used, column.Index) < 0);
    }

    /// <summary>A name less what follows it in brackets.</summary>
    internal static string StemOf(string name) => InputValue.Tidy(name).Split('(', '[')[0].Trim();

    /// <summary>The measure that a name stands for in any table, or null. A unit counts only in brackets.</summary>
    internal static Field? UsualField(string name) =>
        new ColumnHeader(StemOf(name)) is var header && Plausibility.Measures.Contains(header.Field)
        && HeaderWords.UnitOf(header) == Columns.Unit.Same
            ? header.Field
            : null;

    /// <summary>The aerosol depths that the Bird sky takes, from the depth at 550 nm by Ångström's law.</summary>
    /// <param name="depth">Reads the depth at 550 nm.</param>
    /// <param name="exponent">Reads the exponent. Where there is none it is 1.14, that of rural aerosol.</param>
    internal static IEnumerable<WeatherColumn> Aerosols(Func<RowScanner, double?> depth, Func<RowScanner, double?> exponent)
    {
        return [Derived(Fields.Aod380, row => At(380, row)), Derived(Fields.Aod500, row => At(500, row))];

        double? At(double nanometres, RowScanner row) => depth(row) * Math.Pow(nanometres / 550, -(exponent(row) ?? 1.14));
    }

    /// <summary>How its numbers become a field's. A unit that is not understood is an error.</summary>
    internal Unit UnitAs(Field field) => Named?.Column.Unit ?? UnitText.Find(Unit, field)
        ?? throw new InsolationException(DataErrorIds.InvalidHeader,
            $"The column {Printable.Quote(Name)} is in {Printable.Quote(Unit)}, which is not understood for {field.Name}. "
            + $"Give its unit with -Unit, choose another column with -Column, or none with -Column @{{ {field.Name} = $null }}.");

    /// <summary>A row's number as it is written, or NaN for a gap.</summary>
    [MethodImpl(Jit.Inline)]
    internal double NumberIn(RowScanner row)
    {
        if (Compute is not null || !row.TryNumber(Index, out double number))
            number = Parse(row) ?? double.NaN;
        return IsGap(number) ? double.NaN : number;
    }

    /// <summary>A row's cell in a column that only rides along: a number, text, or null for a gap.</summary>
    internal object? AsWritten(RowScanner row)
    {
        if (Compute is not null)
        {
            try
            {
                return Compute(row);
            }
            catch (InsolationException)
            {
                return row[Index];
            }
        }

        if (IsText || IsDoubtful?.Invoke(row[Index]) == true)
            return row.IsEmpty(Index) ? null : row[Index];
        if ((row.TryNumber(Index, out double plain) ? plain : Cells.Number(row[Index])) is { } number)
            return IsGap(number) ? null : number;
        return Cells.IsMissing(row[Index]) ? null : row[Index];
    }

    [MethodImpl(Jit.Inline)]
    private bool IsGap(double number) => number >= MissingFrom || (number < 0 && (number == Filler || Cells.IsSentinel(number)));

    private double? Parse(RowScanner row) => Compute is not null ? Compute(row)
        : Named is var (column, rules) ? column.Written(row[Index], rules)
        : CellText.Measurement(row[Index], Name);

    private static string UnitIn(string name)
    {
        int open = name.LastIndexOfAny(['(', '[']);
        return open < 0 ? "" : name.Substring(open + 1).TrimEnd(')', ']');
    }
}
