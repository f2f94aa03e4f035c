using System.Numerics;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Logic;
using Kleene.Translations.WithinTemporal;

namespace Kleene.Translations.IndAndLogic;

/// <summary>Theorem 2 of Harel and Kozen, from a program to a formula for the inputs that it accepts.</summary>
internal static class IndToLogic
{
    /// <summary>A relation for each statement, on its live variables. Stage k has what accepts by time k.</summary>
    public static OpenFormula Simultaneous(IndProgram program, Budget budget)
    {
        var flow = new ControlFlow(program.WithoutNot());
        var names = new FreshNames(program.Names());
        var relations = flow.Reachable().ToDictionary(index => index, index => names.Next($"S{index + 1}"));
        var definitions = relations.Select(pair => new Definition(
            pair.Value, Acceptance.AsVariables(flow.LiveVariables(pair.Key)), Acceptance.Of(flow, pair.Key, Onwards)));
        return Finish(program, new Fixpoint(Extremum.Least, [.. definitions], Onwards(0, [], []).Arguments), budget);

        FixpointAtom Onwards(int statement, ValueList<string> variables, ValueList<Term> terms) =>
            new(relations[statement], Substituted(flow.LiveVariables(statement), variables, terms));
    }

    /// <summary>
    /// The paper's single relation S, on all variables and a program counter that is written with two elements a and b.
    /// The paper gives the counter a place for each statement; we write it in binary, and quantify a and b.
    /// </summary>
    public static OpenFormula Single(IndProgram program, Budget budget)
    {
        var flow = new ControlFlow(program.WithoutNot());
        var names = new FreshNames(program.Names());
        var (relation, a, b) = (names.Next("S"), new Variable(names.Next("a")), new Variable(names.Next("b")));
        int digits = BitOperations.Log2((uint)(2 * flow.Program.Statements.Count) - 1);
        var counter = Acceptance.AsVariables(Enumerable.Range(1, digits).Select(digit => names.Next($"c{digit}")));
        var cases =
            from index in flow.Reachable()
            let isHere = counter.Zip(Code(index), (place, digit) => new Equality(place, digit))
            select Formulas.All([.. isHere, Acceptance.Of(flow, index, Onwards)]);
        ValueList<Variable> columns = [.. Acceptance.AsVariables(flow.Variables), .. counter];
        var definition = new Definition(relation, columns, Formulas.Any(cases));
        var start = flow.Variables.Select(name => program.Inputs.Contains(name) ? new Variable(name) : a);
        var fixpoint = new Fixpoint(Extremum.Least, [definition], [.. start, .. Code(0)]);
        var body = new Quantification(Quantifier.Exists, [a, b], Formulas.All([new Not(new Equality(a, b)), fixpoint]));
        return Finish(program, body, budget);

        IEnumerable<Term> Code(int statement) =>
            Enumerable.Range(0, digits).Select(digit => (statement >> digit) % 2 == 0 ? a : b);

        Formula Onwards(int statement, ValueList<string> variables, ValueList<Term> terms) =>
            new FixpointAtom(relation, [.. Substituted(flow.Variables, variables, terms), .. Code(statement)]);
    }

    /// <summary>
    /// Theorem 2(iii): in a loop-free program, the formula of each statement can be put in for its name.
    /// </summary>
    public static OpenFormula LoopFree(IndProgram program, Budget budget)
    {
        var flow = new ControlFlow(program);
        var names = new FreshNames(program.Names());
        Dictionary<int, Formula> known = [];
        return Finish(program, From(0, depth: 0), budget);

        Formula From(int statement, int depth)
        {
            FormulaSize.Check(known.Count, depth, budget.Limits);
            return known.GetValueOrDefault(statement) ?? (known[statement] = Acceptance.Of(flow, statement, Onwards));

            Formula Onwards(int next, ValueList<string> variables, ValueList<Term> terms) =>
                Acceptance.After(variables, terms, From(next, depth + 1), names);
        }
    }

    private static ValueList<Term> Substituted(
        IEnumerable<string> columns, ValueList<string> variables, ValueList<Term> terms)
    {
        var assigned = variables.Zip(terms).ToDictionary();
        return [.. columns.Select(column => assigned.GetValueOrDefault(column) ?? new Variable(column))];
    }

    private static OpenFormula Finish(IndProgram program, Formula body, Budget budget) => new(
        Acceptance.AsVariables(program.Inputs),
        FormulaSize.Checked(body, budget).Mentioning(program.Vocabulary().Constants(), body));
}
