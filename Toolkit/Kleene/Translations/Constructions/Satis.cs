using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;
using Kleene.Logic.Dynamic;
using State = System.Collections.Immutable.ImmutableDictionary<string, string>;

namespace Kleene.Translations.Constructions;

/// <summary>
/// SATIS and COMPUTE of section 6 of Harel and Kozen, for one formula without iteration. The paper codes formulas and
/// states as elements, which no finite structure can. So the formula is written into the program, and a state is a row
/// of variables that one statement chooses. The result is loop-free, and halts within twice the formula's height.
/// </summary>
internal sealed class Satis
{
    private readonly Assembler code;
    private readonly FreshNames names;

    private Satis(OpenFormula formula, Budget budget)
    {
        code = new Assembler(budget);
        names = new FreshNames(formula.Columns.Names());
    }

    public static IndProgram Translate(OpenFormula formula, Budget budget)
    {
        var satis = new Satis(formula, budget);
        satis.Satisfies(formula.Body, State.Empty.AddRange(formula.Columns.Names().ToDictionary(name => name)));
        return satis.code.Build([.. formula.Columns.Names()], DynamicFormulas.Vocabulary(formula.Body).Constants());
    }

    private static Term In(State state, Term term) => term.Replace(variable => new Variable(state[variable.Name]));

    /// <summary>SATIS. A state says which variable of the program holds each variable of the formula.</summary>
    private Jump Satisfies(Formula formula, State state) => code.Later("satis", () =>
    {
        switch (formula)
        {
            case Modality(var quantifier, var command, var body):
                string[] changed = [.. command.Assigned().Intersect(DynamicFormulas.Free(body))];
                var end = Choose(quantifier, changed, state);
                var runs = Computes(command, state, end, changed);
                var holds = Satisfies(body, end);
                code.Add(quantifier.Wants() ? Fork.All(runs, holds) : Fork.Any(new Opposite(runs), holds));
                break;
            case Quantification(var quantifier, var variables, var body):
                code.Add(Satisfies(body, Choose(quantifier, [.. variables.Names()], state)));
                break;
            case Not(var operand):
                code.Add(new Opposite(Satisfies(operand, state)));
                break;
            case Compound(var connective, var left, var right):
                code.Add(Join(connective, Satisfies(left, state), Satisfies(right, state)));
                break;
            default:
                Decide(formula.WithArguments([.. formula.Arguments().Select(term => In(state, term))]));
                break;
        }
    });

    /// <summary>
    /// COMPUTE guesses a seq that leads from one state to another, in which some variables have changed.
    /// </summary>
    private Jump Computes(Command command, State start, State end, string[] changed) => code.Later("compute", () =>
    {
        var seqs = DynamicFormulas.Seqs(command);
        code.Add(Fork.Any(seqs.Select(seq => code.Later("seq", () => WriteSeq(seq, start, end, changed)))));
    });

    /// <summary>Guesses all the states along a seq at once, and checks all its steps side by side.</summary>
    private void WriteSeq(Command[] seq, State state, State end, string[] changed)
    {
        List<string> guessed = [];
        List<Target> checks = [];
        foreach (var step in seq)
        {
            if (step is Update(var variable, var value))
            {
                guessed.Add(names.Next(variable));
                checks.Add(Equal(guessed[^1], In(state, value)));
                state = state.SetItem(variable, guessed[^1]);
            }
            else
            {
                checks.Add(Satisfies(((Test)step).Condition, state));
            }
        }

        checks.AddRange(changed.Select(variable => Equal(end[variable], new Variable(state[variable]))));
        code.Choose(Quantifier.Exists, [.. guessed]);
        code.Add(Fork.All(checks));
    }

    private static Target Join(Connective connective, Jump left, Jump right) => connective switch
    {
        Connective.And => Fork.All(left, right),
        Connective.Or => Fork.Any(left, right),
        Connective.Implies => Fork.Any(new Opposite(left), right),
        _ => Fork.Any(Fork.All(left, right), new Opposite(Fork.Any(left, right))),
    };

    private State Choose(Quantifier player, string[] variables, State state)
    {
        string[] chosen = Array.ConvertAll(variables, names.Next);
        code.Choose(player, [.. chosen]);
        return state.SetItems(variables.Zip(chosen, KeyValuePair.Create));
    }

    private Jump Equal(string variable, Term term) =>
        code.Later("step", () => Decide(new Equality(new Variable(variable), term)));

    private void Decide(Formula atom) => code.Add(new Conditional(atom, Halt.Accept, Halt.Reject));
}
