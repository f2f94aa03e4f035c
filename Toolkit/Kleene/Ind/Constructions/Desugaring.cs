using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Ind.Constructions;

/// <summary>Section 2 of Harel and Kozen: the sugar in terms of the three primitive statements. Times grow.</summary>
internal sealed class Desugaring
{
    public const string Proviso = "Equivalent to the original on structures with at least two elements.";

    private readonly Assembler code;
    private readonly FreshNames names;
    private readonly List<string> temporaries = [];
    private readonly Dictionary<Halt, Jump> halts = [];
    private readonly string? input;
    private bool hasForks;

    private Desugaring(IndProgram program, Budget budget)
    {
        code = new Assembler(budget);
        names = new FreshNames(program.Names());
        input = program.Inputs.Count > 0 ? program.Inputs[0] : null;
    }

    public static IndProgram Of(IndProgram sugared, Budget budget)
    {
        if (IndFragments.Sugar(sugared) is null)
        {
            return sugared;
        }

        var program = sugared.WithoutNot().Labelled();
        var expansion = new Desugaring(program, budget);
        Jump[] labels = [.. program.Labels().Select(label => new Jump(label))];
        foreach (var (index, statement) in program.Statements.Index())
        {
            expansion.code.Place(labels[index]);
            var next = labels[program.After(index)];
            expansion.Expand(statement, next, following: index + 1 < labels.Length ? next : null);
        }

        var result = expansion.code.Build(program.Inputs, sugared.Vocabulary().Constants());
        return result with { Comment = expansion.hasForks ? Proviso : sugared.Comment };
    }

    /// <param name="statement">What to expand.</param>
    /// <param name="next">Where it falls through to.</param>
    /// <param name="following">The label of the code that will be written next, to which no jump is needed.</param>
    private void Expand(Statement statement, Jump next, Jump? following)
    {
        switch (statement)
        {
            case Choice(var player, var variables):
                Choose(player, variables);
                Continue(next, following);
                break;
            case Assign(var variables, var terms):
                AssignAll(variables, terms);
                Continue(next, following);
                break;
            case Conditional { IsJump: true } jump:
                Continue(jump.Then, following);
                break;
            case Conditional(var test, var then, var otherwise):
                Branch(test, then, otherwise ?? next, following);
                break;
            case Transfer(var target):
                Continue(target, following);
                break;
        }
    }

    private void Choose(Quantifier player, IEnumerable<string> variables)
    {
        foreach (string variable in variables)
        {
            code.Add(new Choice(player, [variable]));
        }
    }

    /// <summary>
    /// A variable is guessed and then tested. If a term still needs its old value, all go through new ones.
    /// </summary>
    private void AssignAll(ValueList<string> variables, ValueList<Term> terms)
    {
        var stillRead = variables.Where((name, place) => terms.Skip(place).Any(t => t.Variables().Contains(name)));
        if (stillRead.Any())
        {
            ValueList<string> saved = [.. terms.Select((_, place) => Temporary(place))];
            AssignAll(saved, terms);
            terms = [.. saved.Select(name => new Variable(name))];
        }

        foreach (var (variable, term) in variables.Zip(terms))
        {
            var equal = code.NewLabel("m");
            Choose(Quantifier.Exists, [variable]);
            Branch(new Equality(new Variable(variable), term), equal, Halt.Reject, equal);
            code.Place(equal);
        }
    }

    private void Branch(Formula test, Target then, Target otherwise, Jump? following)
    {
        switch (test)
        {
            case Truth(var value):
                Continue(value ? then : otherwise, following);
                break;
            case Not(var operand):
                Branch(operand, otherwise, then, following);
                break;
            case Compound(Connective.Iff, var left, var right):
                var unequal = code.Later("m", () => Branch(right, otherwise, then, null));
                BranchTwice(left, ifTrue: null, ifFalse: unequal, right);
                break;
            case Compound(var connective, var left, var right):
                var ifFalse = connective == Connective.And ? otherwise : connective == Connective.Implies ? then : null;
                BranchTwice(left, ifTrue: connective == Connective.Or ? then : null, ifFalse, right);
                break;
            case Quantification quantification:
                Continue(Quantified(quantification, then, otherwise), following);
                break;
            default:
                code.Add(new Conditional(test, LabelOf(then)));
                Continue(otherwise, following);
                break;
        }

        // Where the first test has no target, the second decides.
        void BranchTwice(Formula first, Target? ifTrue, Target? ifFalse, Formula second)
        {
            var middle = code.NewLabel("m");
            Branch(first, ifTrue ?? middle, ifFalse ?? middle, middle);
            code.Place(middle);
            Branch(second, then, otherwise, following);
        }
    }

    /// <summary>
    /// The paper's (m and l1) or (not m and l2), where m decides the test. Half of it will do if a side halts.
    /// </summary>
    private Target Quantified(Quantification test, Target then, Target otherwise)
    {
        return (then, otherwise) switch
        {
            (Halt(var accepts), _) => Fork.Of(Players.Wanting(accepts), [Decide(accepts), otherwise]),
            (_, Halt(var accepts)) => Fork.Of(Players.Wanting(accepts), [Decide(!accepts), then]),
            _ => Fork.Any(Fork.All(Decide(true), then), Fork.All(Decide(false), otherwise)),
        };

        Jump Decide(bool ifTrue) => code.Later("m", () =>
        {
            Choose(ifTrue ? test.Quantifier : test.Quantifier.Opponent(), test.Variables.Names());
            Branch(test.Body, new Halt(ifTrue), new Halt(!ifTrue), null);
        });
    }

    private void Continue(Target target, Jump? following)
    {
        if (target is Fork(var player, var branches))
        {
            // The player picks a branch by choosing an element that is equal to another, or is not.
            hasForks = true;
            Choose(player, input is null ? [Temporary(1)] : []);
            foreach (var branch in branches.SkipLast(1))
            {
                Choose(player, [Temporary(0)]);
                code.Add(new Conditional(Equal(Temporary(0), input ?? Temporary(1)), LabelOf(branch)));
            }

            Continue(branches[^1], following);
        }
        else if (target is Halt)
        {
            code.Add(target);
        }
        else if (target != following)
        {
            code.Add(new Conditional(Equal(input ?? Temporary(0), input ?? Temporary(0)), target));
        }

        static Equality Equal(string left, string right) => new(new Variable(left), new Variable(right));
    }

    private Jump LabelOf(Target target) => target switch
    {
        Jump jump => jump,
        Halt halt => halts.GetValueOrDefault(halt)
            ?? (halts[halt] = code.Later(halt.Accepts ? "yes" : "no", () => code.Add(halt))),
        _ => code.Later("m", () => Continue(target, null)),
    };

    private string Temporary(int number)
    {
        while (temporaries.Count <= number)
        {
            temporaries.Add(names.Next("w"));
        }

        return temporaries[number];
    }
}
