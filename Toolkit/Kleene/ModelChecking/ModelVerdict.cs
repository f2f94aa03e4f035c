using Kleene.Core;
using Kleene.ModelChecking.Traces;
using Kleene.Temporal;
using Kleene.Temporal.Engines;

namespace Kleene.ModelChecking;

/// <summary>Whether a model satisfies a specification, with the states that do, and a trace that shows why.</summary>
public sealed class ModelVerdict
{
    private readonly KripkeStructure model;
    private readonly Verdict verdict;

    internal ModelVerdict(KripkeStructure model, Verdict verdict, IReadOnlyList<Diagnostic> warnings)
    {
        this.model = model;
        this.verdict = verdict;
        Warnings = warnings;
        Trace = verdict.Trace is { } trace ? new ModelTrace(model, trace) : null;
    }

    /// <summary>The text of the formula that was checked.</summary>
    public string Specification => verdict.Specification.Text;

    /// <summary>
    /// Whether all initial states satisfy it, or for an invariant all reachable ones. As in NuSMV, a formula about
    /// paths passes over the initial states from which no infinite fair path starts.
    /// </summary>
    public bool Holds => verdict.Holds;

    /// <summary>The states that satisfy it, whether they are initial or not.</summary>
    public IReadOnlyList<ModelState> Satisfying =>
        field ??= [.. verdict.Satisfying.Members().Select(state => new ModelState(model, state))];

    /// <summary>
    /// A counterexample if it fails, and otherwise a witness. Null if it holds and no path would show that, as for
    /// <c>AG p</c>.
    /// </summary>
    public ModelTrace? Trace { get; }

    /// <summary>What makes the verdict mean less than it seems, such as a premise that never holds.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; }

    /// <summary>The verdict, and below it the trace with what it shows at each step.</summary>
    public override string ToString() => DeepStack.Run(() => string.Join('\n', (IEnumerable<string>)
    [
        $"{Specification} {(Holds ? "holds" : "fails")}",
        .. verdict.Trace is { } trace ? TraceText.Lines(trace, model, "  ") : [],
    ]));
}
