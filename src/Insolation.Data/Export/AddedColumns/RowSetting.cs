using System.Runtime.CompilerServices;
using Insolation.Geometry;
using Insolation.Grids;
using Insolation.Orbits;
using Insolation.Radiation;
using Insolation.Time;

namespace Insolation.Data.Export;

/// <summary>What many rows have in common, ready to compute with. Rows that follow each other with the same one share vectors.</summary>
/// <param name="model">Places the Sun.</param>
/// <param name="altitude">In metres.</param>
internal sealed class RowSetting(SunModel model, double altitude)
{
    internal SunModel Model { get; } = model;

    internal double Altitude { get; } = altitude;

    /// <summary>Null where each row has its own.</summary>
    internal double? Latitude { get; init; }

    /// <inheritdoc cref="Latitude"/>
    internal double? Longitude { get; init; }

    /// <summary>Null unless both of those are known.</summary>
    internal Locations? Site { get; init; }

    /// <summary>That of wall clocks, or null to look it up from each row's coordinates.</summary>
    internal Zone? Zone { get; init; }

    internal Skyline? Skyline { get; init; }

    /// <summary>Like the two below, it is null where no new column comes from it.</summary>
    internal Kernel? Position { get; init; }

    internal Kernel? ClearSky { get; init; }

    /// <summary>The surface that a row's measured light falls on, and the air through which it sees the Sun.</summary>
    internal (Surface Surface, Air Air)? Measured { get; init; }

    /// <summary>Whether one batch can serve rows of this setting and another, for what a source gives.</summary>
    [MethodImpl(Jit.Inline)]
    internal bool IsAlike(RowSetting other, ColumnSource source) => other == this
        || (source == ColumnSource.Position && other.Position == Position && other.Site == Site && other.Altitude == Altitude
            && other.Skyline == Skyline);
}
