using Kleene.Core;

namespace Kleene.Commands;

/// <summary>
/// The last guard on memory: the runtime refuses to grow the heap beyond it, whichever engine asks. Unlike the limits
/// that are counted, it is not reached at exactly the same point everywhere. So it ends the whole command, and never
/// decides a verdict or a grade.
/// </summary>
internal sealed class MemoryCeiling
{
    private const long Megabyte = 1024 * 1024;

    // Room for what the collector has not yet freed. With the default limit, the process then stays within 768 MB.
    private const double Slack = 1.7;

    // Large data is no runaway, and has a limit of its own.
    private const int BytesPerInputByte = 24;

    private readonly Lock gate = new();
    private readonly long available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
    private long inputBytes;
    private long bytes;

    public MemoryCeiling(Limits limits) => RaiseTo((long)(Slack * limits.MemoryMegabytes) * Megabyte);

    /// <summary>Null where the machine or its container has less memory than the ceiling would allow.</summary>
    public long? Megabytes => bytes < available ? bytes / Megabyte : null;

    public void MakeRoomFor(long fileBytes)
    {
        lock (gate)
        {
            inputBytes += fileBytes;
            RaiseTo(BytesPerInputByte * inputBytes);
        }
    }

    private void RaiseTo(long wanted)
    {
        // A small limit is for the engines that count, and must leave the program itself room to run.
        wanted = Math.Min(available, Math.Max(wanted, 128 * Megabyte));
        if (wanted > bytes)
        {
            bytes = wanted;
            AppContext.SetData("GCHeapHardLimit", (ulong)bytes);
            GC.RefreshMemoryLimit();
        }
    }
}
