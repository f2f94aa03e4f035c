namespace Kleene.Core;

/// <summary>How large an input may be and how much work it may cause. No limit depends on the machine.</summary>
public sealed record Limits
{
    private readonly int? fileMegabytes;

    /// <summary>The limits of the command line when no flag changes them.</summary>
    public static Limits Default { get; } = new();

    /// <summary>
    /// The size of one file. Unless this is set, a file of plain data may have 1,000, since it is never held whole.
    /// </summary>
    public int FileMegabytes
    {
        get => fileMegabytes ?? 256;
        init => fileMegabytes = value;
    }

    /// <summary>
    /// The depth of a syntax tree. Each operator of a chain such as <c>a &amp; b &amp; c</c> adds one.
    /// </summary>
    public int Nesting { get; init; } = 2_000;

    /// <summary>Elementary steps of evaluation or search, such as looking at one tuple.</summary>
    public long Steps { get; init; } = 2_000_000_000;

    /// <summary>Facts that one evaluation derives, or that its data holds.</summary>
    public int Facts { get; init; } = 50_000_000;

    /// <summary>What one Prolog search, IND graph or explanation holds, reckoned at fixed prices.</summary>
    public int MemoryMegabytes { get; init; } = 400;

    /// <summary>Reachable states of one model.</summary>
    public int States { get; init; } = 10_000_000;

    /// <summary>Tells the host the bytes of each file, or explored model, that is within its own limit.</summary>
    internal Action<long>? MakeRoomFor { get; init; }

    internal int PlainDataMegabytes => fileMegabytes ?? 1_000;

    /// <summary>From this many rows on, joins work in batches. Only tests change it, to reach those with few.</summary>
    internal int RowsForBatches { get; init; } = 64;

    /// <summary>From this many bytes on, plain data is read in blocks of this size. Only tests change it.</summary>
    internal int BlockBytes { get; init; } = 1 << 16;
}
