using System.Runtime.CompilerServices;

namespace Insolation.Data.Export;

/// <summary>Writes a file in Unidata's classic format with 64-bit offsets (CDF-2).</summary>
/// <remarks>A record holds one slab of each variable that lies along the unlimited dimension, so the file grows at its end.</remarks>
/// <param name="unlimited">The name of that dimension, which comes first in its variables, or null for none.</param>
/// <param name="progress">Hears the fraction done of each step. It throws to stop the work.</param>
internal sealed class NetCdfFile(string? unlimited, Action<double> progress)
{
    private readonly byte[] buffer = new byte[1 << 18];
    private int filled;

    internal int RecordCount { get; private set; }

    /// <summary>Writes the header, and the variables that have no records, to an empty stream.</summary>
    internal void Begin(Stream stream, NetCdfVariable global, List<NetCdfVariable> variables)
    {
        List<NetCdfVariable> whole = variables.FindAll(variable => !HasRecords(variable));
        IEnumerable<NetCdfVariable> inOrder = whole.Concat(variables.Where(HasRecords));
        byte[] header = NetCdfHeader.Of(global, [.. inOrder.Select(variable => (variable, SizeOf(variable)))], unlimited);
        stream.Write(header, 0, header.Length);

        Action flushed = Reporter(stream, whole);
        foreach (NetCdfVariable variable in whole)
        {
            if (variable.Characters is { } text)
                Write(text, stream);
            else
                Write(variable.Numbers, 0, variable.Numbers.Length, stream, flushed);
        }
    }

    /// <summary>Adds the records of a slice, which has the variables that the file began with.</summary>
    [MethodImpl(Jit.Hot)]
    internal void Append(Stream stream, List<NetCdfVariable> slice)
    {
        List<NetCdfVariable> variables = slice.FindAll(HasRecords);
        int records = variables.Count == 0 ? 0 : variables[0].Dimensions[0].Length;
        int[] slabs = [.. variables.Select(variable => variable.Numbers.Length / records)];
        Action flushed = Reporter(stream, variables);
        for (int record = 0; record < records; record++)
        {
            for (int i = 0; i < slabs.Length; i++)
                Write(variables[i].Numbers, record * slabs[i], slabs[i], stream, flushed);
        }

        RecordCount += records;
    }

    internal void Finish(Stream stream)
    {
        Flush(stream);
        NetCdfHeader.WriteRecordCount(stream, RecordCount);
    }

    private bool HasRecords(NetCdfVariable variable) => variable.Dimensions.Length > 0 && variable.Dimensions[0].Name == unlimited;

    /// <summary>The bytes of a variable, or of one of its records. Text is filled up to a multiple of four.</summary>
    private long SizeOf(NetCdfVariable variable) => variable.Characters is { } text
        ? (text.Length + 3) & ~3
        : (long)variable.Numbers.Length / (HasRecords(variable) ? variable.Dimensions[0].Length : 1) * sizeof(double);

    private Action Reporter(Stream stream, List<NetCdfVariable> variables)
    {
        double start = stream.Position, bytes = variables.Sum(variable => (double)variable.Numbers.Length * sizeof(double));
        return () => progress((stream.Position - start) / bytes);
    }

    private void Flush(Stream stream)
    {
        stream.Write(buffer, 0, filled);
        filled = 0;
    }

    private void Write(byte[] text, Stream stream)
    {
        Flush(stream);
        stream.Write(text, 0, text.Length);
        stream.Write(new byte[3], 0, -text.Length & 3);
    }

    [MethodImpl(Jit.Hot)]
    private void Write(double[] values, int first, int count, Stream stream, Action flushed)
    {
        byte[] bytes = buffer;
        int at = filled;
        for (int i = first; i < first + count; i++, at += sizeof(double))
        {
            if (at == bytes.Length)
            {
                stream.Write(bytes, 0, at);
                at = 0;
                flushed();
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
