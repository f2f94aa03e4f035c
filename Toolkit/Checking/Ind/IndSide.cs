using CsCheck;
using Kleene.Checking.Equivalence.Symbolic;
using Kleene.Checking.Logic;
using Kleene.Checking.Logic.Deciding;
using Kleene.Checking.Spaces;
using Kleene.Core;
using Kleene.Ind;
using Kleene.Ind.Constructions;
using Kleene.Languages;
using Kleene.Logic;
using Kleene.Translations.IndAndLogic;

namespace Kleene.Checking.Ind;

internal sealed class IndSide(IndQuery query) : FirstOrderSide(query, query.Vocabulary)
{
    private readonly IndProgram program = query.Program.WithoutNot();

    /// <summary>Each atom and each application can take one step.</summary>
    public override int Size =>
        query.Vocabulary.Subtrees().OfType<Atom>().Count() + query.Vocabulary.Terms().OfType<Application>().Count();

    public override SymbolicAnswer Evaluate(SymbolicStructure structure) =>
        new(new SymbolicInd(program, structure).Accepted(), () => Possible(structure));

    /// <summary>
    /// A loop often follows two relations in turn, each in either direction. These are such chains, on which the unary
    /// relations hold of the last element alone, or of every element.
    /// </summary>
    public override IEnumerable<Structure> LargeStructures(int length, PCG random, Budget budget)
    {
        const int MostRelations = 3;
        var binary = Inputs.Symbols.Where(symbol => symbol.Arity == 2).Take(MostRelations).ToList();
        var steps = (from symbol in binary from turn in Enumerable.Range(0, 2) select (symbol.Name, turn)).ToList();
        string[] marks = [.. Inputs.Symbols.Where(symbol => symbol.Arity == 1).Select(symbol => symbol.Name)];
        int last = length + 2 - (length % 2);
        return
            from first in steps
            from second in steps
            where first != second
            from lastOnly in marks.DefaultIfEmpty()
            let edges = Enumerable.Range(0, last).Select(at => Edge(at % 2 == 0 ? first : second, at))
            let labels = marks.SelectMany(
                mark => mark == lastOnly ? [last] : Enumerable.Range(0, last + 1),
                (mark, node) => new Fact(mark, [node]))
            select FactList.ToStructure(Inputs, last + 1, [.. edges, .. labels]);

        static Fact Edge((string Name, int Turn) step, int at) => new(step.Name, [at + step.Turn, at + 1 - step.Turn]);
    }

    public override Meaning InLogic(bool isTotal, Budget budget)
    {
        return new(
            IndToLogic.Simultaneous(program, budget), new ControlFlow(program).Loop() is null ? null : NotRejected);

        OpenFormula NotRejected()
        {
            var rejected = IndToLogic.Simultaneous(Duality.Dual(program), budget);
            return rejected with { Body = !rejected.Body };
        }
    }

    public override Explanation? Explain(Structure structure, IReadOnlyList<string> tuple, Budget budget) =>
        query.At(tuple).Explain(structure, budget, new DiagnosticBag());

    /// <summary>An input is possible unless it is rejected, and what a program rejects its dual accepts.</summary>
    private SymbolicRelation Possible(SymbolicStructure structure)
    {
        var rejected = new SymbolicInd(Duality.Dual(program), structure).Accepted();
        var possible = structure.NewRelation(query.Arity);
        foreach (int[] input in structure.Tuples(query.Arity))
        {
            possible.Add(input, !rejected[input]);
        }

        return possible;
    }
}
