using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;

namespace Kleene.Translations.IndAndLogic;

/// <summary>
/// Theorem 2(i) of Harel and Kozen, from an inductive definition to a program. A quantifier is a choice, a connective
/// a fork, and a use of a defined relation assigns the arguments, all at once, and jumps to the definition.
/// </summary>
internal sealed class ProgramWriter(FlatInduction induction, Budget budget)
{
    private readonly Assembler code = new(budget);
    private readonly Dictionary<string, Jump> routines = [];
    private readonly Dictionary<Formula, Jump> labels = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Formula, bool> tests = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// Takes a formula that the induction has translated, so that only atoms of the structure are negated.
    /// </summary>
    public IndProgram Write(Formula formula, ValueList<Variable> inputs, IEnumerable<string> constants)
    {
        WriteFrom(formula);
        return code.Build([.. inputs.Names()], constants);
    }

    private void WriteFrom(Formula start)
    {
        for (var next = WriteStep(start); next is not null; next = WriteStep(next))
        {
            if (labels.TryGetValue(next, out var written))
            {
                code.Add(written);
                return;
            }

            code.Place(labels[next] = code.NewLabel("m"));
        }
    }

    /// <returns>The formula whose code is to follow, if any.</returns>
    private Formula? WriteStep(Formula formula)
    {
        switch (formula)
        {
            case FixpointAtom atom:
                return WriteCall(atom);
            case Quantification(var quantifier, var variables, var body):
                code.Add(new Choice(quantifier, [.. variables.Names()]));
                return body;
            case Compound(var connective, _, _) when !IsTest(formula):
                return WriteFork(formula, connective == Connective.Or);
            case Truth(var value):
                code.Add(new Halt(value));
                return null;
            default:
                code.Add(new Conditional(formula, Halt.Accept, Halt.Reject));
                return null;
        }
    }

    private Formula? WriteCall(FixpointAtom atom)
    {
        var (variables, body) = induction[atom.Relation];
        var changes = variables.Zip(atom.Arguments).Where(pair => pair.First != pair.Second).ToList();
        if (changes.Count > 0)
        {
            code.Add(
                new Assign([.. changes.Select(pair => pair.First.Name)], [.. changes.Select(pair => pair.Second)]));
        }

        if (routines.TryGetValue(atom.Relation, out var routine))
        {
            code.Add(routine);
            return null;
        }

        code.Place(routines[atom.Relation] = code.NewLabel(atom.Relation));
        return body();
    }

    /// <summary>
    /// A part that a test can decide needs no branch of its own: if it settles the matter, the program halts.
    /// </summary>
    private Formula? WriteFork(Formula formula, bool isDisjunction)
    {
        var whole = new Signed(formula, true);
        var parts = (isDisjunction ? whole.Disjuncts() : whole.Conjuncts()).ToLookup(part => IsTest(part.Formula));
        foreach (var test in parts[true].Select(part => isDisjunction ? part : part.Opposite))
        {
            code.Add(new Conditional(test.AsFormula(), new Halt(isDisjunction)));
        }

        if (parts[false].ToList() is [var only])
        {
            return only.Formula;
        }

        code.Add(Fork.Of(Players.Wanting(isDisjunction), parts[false].Select(part => LabelOf(part.Formula))));
        return null;
    }

    private Jump LabelOf(Formula formula)
    {
        if (formula is FixpointAtom(var relation, var arguments)
            && arguments.SequenceEqual(induction[relation].Variables))
        {
            return routines.GetValueOrDefault(relation)
                ?? (routines[relation] = code.Later(relation, () => WriteFrom(induction[relation].Body())));
        }

        return labels.GetValueOrDefault(formula) ?? (labels[formula] = code.Later("m", () => WriteFrom(formula)));
    }

    /// <summary>Whether it has no quantifier and no defined relation.</summary>
    private bool IsTest(Formula formula) => tests.TryGetValue(formula, out bool known)
        ? known
        : tests[formula] = formula is not (Quantification or FixpointAtom) && formula.Children().All(IsTest);
}
