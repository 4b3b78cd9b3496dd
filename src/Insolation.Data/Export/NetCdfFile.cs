using System.Runtime.CompilerServices;
using System.Text;

namespace Insolation.Data.Export;

/// <summary>A variable of doubles. Each attribute is text or a double, and one that is null is left out.</summary>
/// <param name="Name">The variable's name.</param>
/// <param name="Attributes">In the order in which they are written.</param>
internal sealed record NetCdfVariable(string Name, params (string Name, object? Value)[] Attributes);

/// <summary>Unidata's classic format with 64-bit offsets (CDF-2), for variables of doubles that all lie on the same dimensions.</summary>
/// <remarks>A record holds one value of the first coordinate and then one slab of each variable, so the file grows at its end.</remarks>
internal sealed class NetCdfFile
{
    private const int DimensionList = 10, VariableList = 11, AttributeList = 12, CharType = 2, DoubleType = 6, RecordCountOffset = 4;

    private readonly byte[] buffer = new byte[1 << 18];
    private int filled, slab;

    internal int RecordCount { get; private set; }

    /// <summary>Writes all that comes before the records.</summary>
    /// <param name="stream">Empty.</param>
    /// <param name="global">The file's attributes, under any name.</param>
    /// <param name="record">The coordinate of the unlimited dimension.</param>
    /// <param name="axes">The coordinates of the other dimensions.</param>
    /// <param name="scalars">Variables of one value and no dimension.</param>
    /// <param name="data">Variables on all dimensions.</param>
    internal void Begin(
        Stream stream, NetCdfVariable global, NetCdfVariable record, (NetCdfVariable Variable, double[] Values)[] axes,
        (NetCdfVariable Variable, double Value)[] scalars, NetCdfVariable[] data)
    {
        slab = axes.Aggregate(1, (cells, axis) => cells * axis.Values.Length);
        (NetCdfVariable, int[], long)[] variables =
        [
            .. axes.Select((axis, i) => (axis.Variable, (int[])[i + 1], (long)axis.Values.Length)),
            .. scalars.Select(scalar => (scalar.Variable, (int[])[], 1L)),
            (record, [0], 1),
            .. data.Select(variable => (variable, Enumerable.Range(0, axes.Length + 1).ToArray(), (long)slab)),
        ];
        (string, int)[] dimensions = [(record.Name, 0), .. axes.Select(axis => (axis.Variable.Name, axis.Values.Length))];

        // The header holds the variables' offsets, which depend on its length.
        byte[] header = Header(global, dimensions, variables, Header(global, dimensions, variables, 0).Length);
        stream.Write(header, 0, header.Length);
        foreach (double[] values in axes.Select(axis => axis.Values).Concat(scalars.Select(scalar => (double[])[scalar.Value])))
            Put(values, 0, values.Length, stream, null);
    }

    /// <summary>Adds one record for each coordinate value.</summary>
    /// <param name="stream">The one that was given to <see cref="Begin"/>.</param>
    /// <param name="coordinate">The values along the unlimited dimension.</param>
    /// <param name="data">For each variable, its slabs one after another.</param>
    /// <param name="progress">Hears the fraction done. It throws to stop the work.</param>
    [MethodImpl(Jit.Hot)]
    internal void Append(Stream stream, double[] coordinate, double[][] data, Action<double> progress)
    {
        double start = stream.Position, bytes = coordinate.Length * (1.0 + (double)slab * data.Length) * sizeof(double);
        Action flushed = () => progress((stream.Position - start) / bytes);
        for (int record = 0; record < coordinate.Length; record++)
        {
            Put(coordinate, record, 1, stream, flushed);
            foreach (double[] values in data)
                Put(values, record * slab, slab, stream, flushed);
        }

        RecordCount += coordinate.Length;
    }

    internal void Finish(Stream stream)
    {
        stream.Write(buffer, 0, filled);
        stream.Position = RecordCountOffset;
        Put(stream, RecordCount);
    }

    private static byte[] Header(
        NetCdfVariable global, (string Name, int Length)[] dimensions, (NetCdfVariable Variable, int[] Dimensions, long Length)[] variables, long offset)
    {
        using var header = new MemoryStream();
        header.Write([(byte)'C', (byte)'D', (byte)'F', 2, 0, 0, 0, 0], 0, 8);
        Put(header, DimensionList);
        Put(header, dimensions.Length);
        foreach ((string name, int length) in dimensions)
        {
            Put(header, name);
            Put(header, length);
        }

        PutAttributes(header, global);
        Put(header, VariableList);
        Put(header, variables.Length);
        foreach ((NetCdfVariable variable, int[] ids, long length) in variables)
        {
            Put(header, variable.Name);
            Put(header, ids.Length);
            Array.ForEach(ids, id => Put(header, id));
            PutAttributes(header, variable);
            Put(header, DoubleType);

            // The limit on a grid keeps this size below 4 GiB.
            Put(header, length * sizeof(double));
            Put(header, offset, sizeof(long));
            offset += length * sizeof(double);
        }

        return header.ToArray();
    }

    private static void PutAttributes(Stream header, NetCdfVariable variable)
    {
        (string Name, object? Value)[] attributes = Array.FindAll(variable.Attributes, attribute => attribute.Value is not null);
        Put(header, AttributeList);
        Put(header, attributes.Length);
        foreach ((string name, object? value) in attributes)
        {
            Put(header, name);
            Put(header, value is double ? DoubleType : CharType);
            if (value is double number)
            {
                Put(header, 1);
                Put(header, BitConverter.DoubleToInt64Bits(number), sizeof(long));
            }
            else
            {
                Put(header, (string)value!);
            }
        }
    }

    private static void Put(Stream header, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Put(header, bytes.Length);
        header.Write(bytes, 0, bytes.Length);
        Put(header, 0, -bytes.Length & 3);
    }

    private static void Put(Stream header, long number, int size = sizeof(int))
    {
        for (int i = size - 1; i >= 0; i--)
            header.WriteByte((byte)(number >> (8 * i)));
    }

    [MethodImpl(Jit.Hot)]
    private void Put(double[] values, int first, int count, Stream stream, Action? flushed)
    {
        byte[] bytes = buffer;
        int at = filled;
        for (int i = first; i < first + count; i++, at += sizeof(double))
        {
            if (at == bytes.Length)
            {
                stream.Write(bytes, 0, at);
                at = 0;
                flushed?.Invoke();
            }
#if NET
            System.Buffers.Binary.BinaryPrimitives.WriteDoubleBigEndian(bytes.AsSpan(at, sizeof(double)), values[i]);
#else
            long bits = BitConverter.DoubleToInt64Bits(values[i]);
            for (int b = 0; b < sizeof(double); b++)
                bytes[at + b] = (byte)(bits >> (56 - 8 * b));
#endif
        }

        filled = at;
    }
}
