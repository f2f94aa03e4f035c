using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>Gathers the assignments, constraints, fairness conditions and specifications of all instances.</summary>
internal sealed class Flattener
{
    private readonly DiagnosticBag diagnostics;
    private readonly Budget budget;
    private readonly TermFactory terms;
    private readonly Hierarchy hierarchy;
    private readonly AssignmentTable assignments;
    private readonly AtomTable atoms;
    private readonly List<Term> onStart = [];
    private readonly List<Term> onSteps = [];

    public Flattener(ModuleTable modules, DiagnosticBag diagnostics, Budget budget)
    {
        this.diagnostics = diagnostics;
        this.budget = budget;
        terms = new TermFactory(budget);
        hierarchy = new Hierarchy(modules, terms, diagnostics, budget.Limits);
        assignments = new AssignmentTable(hierarchy.Binder, terms, diagnostics);
        atoms = new AtomTable(hierarchy.Binder);
        hierarchy.Build(modules.Main);
        foreach (var scope in hierarchy.Scopes)
        {
            foreach (var declaration in scope.Body)
            {
                Add(declaration, scope);
            }
        }
    }

    public List<string> Justice { get; } = [];

    public List<(string Request, string Response)> Compassion { get; } = [];

    /// <summary>
    /// The model's own specifications, by their place in the file and then by instance, as NuSMV has them.
    /// </summary>
    public List<Specification> BindOwnSpecifications() => Bind(
        hierarchy.Scopes
            .SelectMany(scope => scope.Body.OfType<SpecificationSyntax>().Select(syntax => (syntax, scope)))
            .OrderBy(entry => entry.syntax.Span.Start));

    public List<Specification> BindInMain(IEnumerable<SpecificationSyntax> formulas)
    {
        hierarchy.Binder.AcceptsLowerCaseTruth = true;
        return Bind(formulas.Select(syntax => (syntax, hierarchy.Scopes[0])));
    }

    /// <summary>To be called once the specifications are bound, since they add atoms.</summary>
    public FlatModel ToModel()
    {
        var variables = hierarchy.Variables;
        var start = new Problem(Order(assignments.AtStart(variables), _ => true), TermFactory.And(onStart));
        var constraint = TermFactory.And(onSteps);
        int processCount = (int)(hierarchy.Scheduler?.Domain.Count ?? 1);
        return new FlatModel(variables, start, [.. Enumerable.Range(0, processCount).Select(StepOf)])
        {
            Scheduler = hierarchy.Scheduler,
            Atoms = [.. atoms.All],
            Spell = hierarchy.Constants.Spell,
            SharedCount = terms.SharedCount,
            Cases = terms.Cases,
            Size = terms.Size,
        };

        // NuSMV accepts x := y beside next(y) := next(x), and reads the two as constraints. So does the search.
        Problem StepOf(int process) =>
            new(Order(assignments.InStepOf(process, variables), one => one.Kind == AssignmentKind.Next), constraint)
            {
                Held = [.. variables.Where(variable => assignments.IsHeldBy(process, variable))],
            };

        Assignment[] Order(IEnumerable<Assignment> unordered, Func<Assignment, bool> mustNotLoop) =>
            AssignmentOrder.Of(unordered, mustNotLoop, diagnostics, budget);
    }

    private List<Specification> Bind(IEnumerable<(SpecificationSyntax Syntax, ModuleInstance Scope)> specifications)
    {
        var binder = new SpecificationBinder(hierarchy.Binder, atoms, diagnostics, budget);
        return [.. specifications.Select(entry => binder.Bind(entry.Syntax, entry.Scope)).OfType<Specification>()];
    }

    private void Add(Declaration declaration, ModuleInstance scope)
    {
        switch (declaration)
        {
            case AssignmentSyntax assignment:
                assignments.Add(assignment, scope);
                break;
            case ConstraintSyntax(ConstraintKind.Justice, var condition):
                if (BindFairness(condition, scope) is { } name && !Justice.Contains(name))
                {
                    Justice.Add(name);
                }

                break;
            case ConstraintSyntax constraint:
                AddConstraint(constraint, scope);
                break;
            case CompassionSyntax(var request, var response):
                if ((BindFairness(request, scope), BindFairness(response, scope)) is ({ } ifOften, { } thenOften))
                {
                    Compassion.Add((ifOften, thenOften));
                }

                break;
        }
    }

    private void AddConstraint(ConstraintSyntax constraint, ModuleInstance scope)
    {
        var (kind, condition) = constraint;
        if (hierarchy.Binder.BindCondition(condition, scope) is not { } term)
        {
            return;
        }

        string keyword = kind == ConstraintKind.Initial ? "INIT" : "INVAR";
        if (kind == ConstraintKind.Transition)
        {
            onSteps.Add(term);
        }
        else if (hierarchy.Binder.StaysWithin(term, Uses.None, keyword, condition.Span))
        {
            onStart.Add(terms.Shift(term));
            if (kind == ConstraintKind.Invariant)
            {
                onSteps.Add(onStart[^1]);
            }
        }
    }

    private string? BindFairness(Expression condition, ModuleInstance scope)
    {
        if (atoms.Add(condition, scope) is not { } atom
            || !hierarchy.Binder.StaysWithin(atom.Condition, Uses.Input, "a fairness condition", condition.Span))
        {
            return null;
        }

        atom.IsProposition = atom.NeedsValue = true;
        return atom.Name;
    }
}
