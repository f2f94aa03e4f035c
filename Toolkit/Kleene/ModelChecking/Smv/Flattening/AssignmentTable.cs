using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>The assignments of all instances, under the manual's "single assignment rule".</summary>
internal sealed class AssignmentTable(Binder binder, TermFactory terms, DiagnosticBag diagnostics)
{
    private readonly Dictionary<Variable, List<(Assignment Assignment, int Process)>> byTarget = [];

    public void Add(AssignmentSyntax syntax, ModuleInstance scope)
    {
        if ((binder.Bind(syntax.Target, scope), binder.Bind(syntax.Value, scope)) is ({ } target, { } value))
        {
            Add(syntax, target, value, scope.Process);
        }
    }

    public IEnumerable<Assignment> AtStart(IEnumerable<Variable> variables) =>
        variables.SelectMany(Of).Select(entry => entry.Assignment).Where(entry => entry.Kind != AssignmentKind.Next);

    public IEnumerable<Assignment> InStepOf(int process, IEnumerable<Variable> variables) =>
        from entry in variables.SelectMany(Of)
        where entry.Assignment.Kind == AssignmentKind.Always
            || (entry.Assignment.Kind == AssignmentKind.Next && entry.Process == process)
        select entry.Assignment;

    /// <summary>A variable keeps its value if it is frozen, or if only other processes assign its next value.</summary>
    public bool IsHeldBy(int process, Variable variable)
    {
        terms.Grow(1);
        var writers = Of(variable).Where(entry => entry.Assignment.Kind == AssignmentKind.Next).ToList();
        return variable.Kind == VariableKind.Frozen
            || (writers.Count > 0 && writers.All(writer => writer.Process != process));
    }

    private List<(Assignment Assignment, int Process)> Of(Variable variable) =>
        byTarget.GetValueOrDefault(variable, []);

    /// <summary>Tells whether it went well, so that a whole array is blamed only once.</summary>
    private bool Add(AssignmentSyntax syntax, Meaning target, Meaning value, int process)
    {
        terms.Grow(1);
        switch (target, value)
        {
            case (ArrayValue targets, ArrayValue values) when targets.HasIndicesOf(values):
                return targets.Elements.Zip(values.Elements).All(pair => Add(syntax, pair.First, pair.Second, process));
            case (Value { IsDefined: false, Term: VariableTerm { Uses: not Uses.NextState } place } left, Value right):
                return MayAssign(syntax, place.Variable)
                    && Fits(syntax, left.Sort, right)
                    && Record(syntax, place.Variable, right.Term, process);
            case (Value { Term: ElementTerm element }, _):
                diagnostics.ComputedTarget(syntax.Target.Span, element);
                return false;
            case (ArrayValue, _) or (Value { Term: VariableTerm }, not Value):
                diagnostics.WrongShape(syntax.Value.Span, target, value);
                return false;
            default:
                diagnostics.NotAVariable(syntax.Target);
                return false;
        }
    }

    private bool MayAssign(AssignmentSyntax syntax, Variable target)
    {
        if (target.IsInput || (target.Kind == VariableKind.Frozen && syntax.Kind != AssignmentKind.Initial))
        {
            diagnostics.NotAssignable(syntax.Target, target.Kind);
            return false;
        }

        return true;
    }

    private bool Fits(AssignmentSyntax syntax, Sort wanted, Value value)
    {
        if (!wanted.Holds(value.Sort))
        {
            diagnostics.WrongSort(syntax.Value, wanted, value.Sort);
            return false;
        }

        string place = syntax.Kind == AssignmentKind.Initial ? "an initial value" : "an assignment without next";
        return syntax.Kind == AssignmentKind.Next
            || binder.StaysWithin(value.Term, Uses.None, place, syntax.Value.Span);
    }

    private bool Record(AssignmentSyntax syntax, Variable target, Term value, int process)
    {
        var kind = syntax.Kind;
        var assignment =
            new Assignment(kind, target, kind == AssignmentKind.Next ? value : terms.Shift(value), syntax.Span);
        byTarget.TryAdd(target, []);
        foreach (var (earlier, itsProcess) in byTarget[target])
        {
            bool isRepeated = earlier.Kind == kind && (kind != AssignmentKind.Next || itsProcess == process);
            if (isRepeated || kind == AssignmentKind.Always || earlier.Kind == AssignmentKind.Always)
            {
                diagnostics.AssignedTwice(assignment, earlier);
                return false;
            }
        }

        byTarget[target].Add((assignment, process));
        return true;
    }
}
