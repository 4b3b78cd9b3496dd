using System.Runtime.CompilerServices;
using System.Text;

namespace Insolation.Data.Places;

/// <summary>The boundaries of the time zones, as a quadtree whose cells lie in one zone or hold a short piece of border.</summary>
/// <remarks>
/// zones.bin, which Bundled/make_zones.py writes, has the byte lengths of the names and of the nodes, then the names, nodes and borders.
/// A node is a 32-bit number. Its two low bits say what the rest is: a zone, the first of four child nodes, or the start of a border.
/// A border is a list of shapes, each with its zone, to try in turn; then the zone of what none holds. A shape is a list of rings,
/// and a ring a list of steps from the cell's south-west corner. Each list starts with its length. All these numbers are LEB128.
/// </remarks>
internal sealed class ZoneIndex
{
    internal const int Sea = 0;

    private const int UnitsAround = 1 << 20, HeaderLength = 8;
    private const double UnitsPerDegree = UnitsAround / 360.0;
    private const int KindBits = 2, KindMask = 3, Branch = 1, Border = 2;

    private readonly byte[] data;
    private readonly int nodes, borders;

    internal ZoneIndex(byte[] data)
    {
        this.data = data;
        nodes = HeaderLength + BitConverter.ToInt32(data, 0);
        borders = nodes + BitConverter.ToInt32(data, sizeof(int));
        Names = Encoding.UTF8.GetString(data, HeaderLength, nodes - HeaderLength).Split('\n');
    }

    /// <summary>The IANA names, by number.</summary>
    internal string[] Names { get; }

    /// <summary>The number of the zone at a point, or <see cref="Sea"/>. The longitude is from −180 to 180.</summary>
    [MethodImpl(Jit.Hot)]
    internal int Find(double latitude, double longitude)
    {
        // The boundaries end at the poles and the 180th meridian, so a point there is moved just inside.
        double x = Math.Min(Math.Max((longitude + 180) * UnitsPerDegree, 0.5), UnitsAround - 0.5);
        double y = Math.Min(Math.Max((latitude + 90) * UnitsPerDegree, 0.5), UnitsAround / 2 - 0.5);
        int column = (int)x, row = (int)y, size = UnitsAround, node = BitConverter.ToInt32(data, nodes);
        while ((node & KindMask) == Branch)
        {
            size /= 2;
            int quarter = ((column & size) == 0 ? 0 : 1) + ((row & size) == 0 ? 0 : 2);
            node = BitConverter.ToInt32(data, nodes + sizeof(int) * ((node >> KindBits) + quarter));
        }

        int value = node >> KindBits;
        return (node & KindMask) == Border ? FindInCell(borders + value, x - (column & -size), y - (row & -size)) : value;
    }

    [MethodImpl(Jit.Hot)]
    private int FindInCell(int position, double x, double y)
    {
        for (int shapes = ReadNumber(ref position); shapes > 0; shapes--)
        {
            bool isInside = false;
            for (int rings = ReadNumber(ref position); rings > 0; rings--)
                isInside ^= RingHolds(ref position, x, y);
            int zone = ReadNumber(ref position);
            if (isInside)
                return zone;
        }

        return ReadNumber(ref position);
    }

    /// <summary>Whether a ray eastward from the point crosses the ring an odd number of times.</summary>
    [MethodImpl(Jit.Inline)]
    private bool RingHolds(ref int position, double x, double y)
    {
        int vertices = ReadNumber(ref position), firstX = ReadStep(ref position), firstY = ReadStep(ref position);
        int fromX = firstX, fromY = firstY;
        bool isInside = false;
        for (int i = 1; i <= vertices; i++)
        {
            int toX = i < vertices ? fromX + ReadStep(ref position) : firstX;
            int toY = i < vertices ? fromY + ReadStep(ref position) : firstY;
            if ((fromY > y) != (toY > y) && x < fromX + (y - fromY) * (toX - fromX) / (toY - fromY))
                isInside = !isInside;
            fromX = toX;
            fromY = toY;
        }

        return isInside;
    }

    /// <summary>Steps are stored in the order 0, −1, 1, −2, so that short ones take one byte.</summary>
    [MethodImpl(Jit.Inline)]
    private int ReadStep(ref int position)
    {
        int number = ReadNumber(ref position);
        return (number >> 1) ^ -(number & 1);
    }

    [MethodImpl(Jit.Inline)]
    private int ReadNumber(ref int position)
    {
        int number = 0;
        for (int shift = 0; ; shift += 7)
        {
            byte part = data[position++];
            number |= (part & 0x7F) << shift;
            if (part < 0x80)
                return number;
        }
    }
}
