using Kleene.Core;

namespace Kleene.Logic;

/// <summary>A structure that gives a meaning to each constant and function of a formula.</summary>
internal sealed class Interpretation
{
    private readonly Dictionary<string, FunctionTable> functions;

    private Interpretation(Structure structure, Dictionary<string, FunctionTable> functions)
    {
        Structure = structure;
        this.functions = functions;
    }

    /// <summary>The data, with the formula's constants among its elements.</summary>
    public Structure Structure { get; }

    public static Interpretation? Of(Formula formula, Structure data, DiagnosticBag diagnostics)
    {
        var structure = data.WithConstants(formula.Constants());
        var functions = new Dictionary<string, FunctionTable>();
        int errorsBefore = diagnostics.ErrorCount;
        foreach (var use in formula.Terms().OfType<Application>().DistinctBy(use => use.Function))
        {
            if (FunctionTable.Read(structure, use.Table, use.Span, diagnostics) is { } table)
            {
                functions[use.Function] = table;
            }
        }

        return diagnostics.ErrorCount > errorsBefore ? null : new Interpretation(structure, functions);
    }

    public Interpretation With(string name, Relation relation) => new(Structure.With(name, relation), functions);

    public FunctionTable TableOf(string function) => functions[function];

    public int Value(Term term, Assignment assignment) => term switch
    {
        Variable(var name) => assignment[name],
        Application(var function, var arguments) => functions[function][Values(arguments, assignment)],
        _ => Structure.Domain.Find(((Constant)term).Name)!.Value,
    };

    public int[] Values(ValueList<Term> terms, Assignment assignment)
    {
        int[] values = new int[terms.Count];
        for (int index = 0; index < values.Length; index++)
        {
            values[index] = Value(terms[index], assignment);
        }

        return values;
    }

    public bool Holds(Atom atom, Assignment assignment) => atom.IsDomain
        || (Structure.Relations.TryGetValue(atom.Predicate, out var relation)
            && relation.Arity == atom.Arguments.Count
            && relation.Contains(Values(atom.Arguments, assignment)));
}
