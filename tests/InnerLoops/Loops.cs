using BenchmarkDotNet.Attributes;
using Kleene.Core;
using Kleene.Formats;
using Kleene.Formats.Plain;
using Kleene.Languages;

namespace Kleene.InnerLoops;

/// <summary>Each fast path beside the plain one that it stands in for, on one seeded graph.</summary>
[MemoryDiagnoser]
public class Loops
{
    private const int States = 100_000;

    private static readonly Limits RowByRow = new() { RowsForBatches = int.MaxValue };

    private readonly Query inevitably =
        Language.Named("datalog").Parse("goal(X) :- p(X). goal(X) :- forall(e(X,Y), goal(Y)).");

    private readonly Query closure =
        Language.Named("datalog").Parse("goal(X,Y) :- e(X,Y). goal(X,Z) :- goal(X,Y), e(Y,Z).");

    private readonly Structure large = Structures.Parse(Facts(States));
    private readonly Structure small = Structures.Parse(Facts(500));
    private readonly string path = Path.Combine(Path.GetTempPath(), $"kleene-{Guid.NewGuid():N}.dl");

    /// <summary>Writes the file that the readers read.</summary>
    [GlobalSetup]
    public void WriteFile() => File.WriteAllText(path, Facts(States));

    /// <summary>Leaves nothing behind.</summary>
    [GlobalCleanup]
    public void DeleteFile() => File.Delete(path);

    /// <summary>From the bytes, in blocks.</summary>
    [Benchmark]
    public Structure ReadPlain()
    {
        var builder = new StructureBuilder();
        return new PlainFiles(new DiskFiles(), builder, Limits.Default).TryRead(path, header: false, expected: null)
            ? builder.Build()
            : throw new InvalidOperationException("The file is not plain.");
    }

    /// <summary>From the whole text.</summary>
    [Benchmark]
    public Structure ReadCarefully() => Structures.Parse(File.ReadAllText(path));

    /// <summary>Gates along the edges. The graph's compressed rows are kept from the first run.</summary>
    [Benchmark]
    public Answer PropagateAlongEdges() => inevitably.Evaluate(large, "auto");

    /// <summary>The paper's algorithm.</summary>
    [Benchmark]
    public Answer GroundAndPropagate() => inevitably.Evaluate(large, "linear");

    /// <summary>Up to 512 rows at a time.</summary>
    [Benchmark]
    public Answer JoinInBatches() => closure.Evaluate(small, "semi-naive");

    /// <summary>One row at a time.</summary>
    [Benchmark]
    public Answer JoinRowByRow() => closure.Evaluate(small, "semi-naive", RowByRow);

    private static string Facts(int states)
    {
        var random = new Random(1);
        var edges = Enumerable.Range(0, 3 * states).Select(edge => $"e({edge / 3},{random.Next(states)}).\n");
        var labels = Enumerable.Range(0, states).Where(_ => random.Next(5) < 3).Select(state => $"p({state}).\n");
        return string.Concat(edges.Concat(labels));
    }
}
