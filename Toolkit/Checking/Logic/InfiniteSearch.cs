using CsCheck;
using Kleene.Checking.Equivalence;
using Kleene.Checking.Equivalence.Assuming;
using Kleene.Core;
using Kleene.Languages;
using Kleene.Logic;

namespace Kleene.Checking.Logic;

/// <summary>An infinite structure, in words, in which just one of two sentences is true.</summary>
internal sealed record InfiniteDifference(string Structure, bool FirstHolds);

/// <summary>
/// Two first-order sentences can agree on every finite structure and yet differ, as "f is injective" and "f is
/// surjective" do. This class says when that may be, and tries some infinite structures.
/// </summary>
internal sealed class InfiniteSearch(Setting setting, Formula[] sentences)
{
    /// <summary>The assumption that only finite structures count.</summary>
    public const string Finite = "finite";

    private const int MostStructures = 200;

    /// <summary>The deepest nest of quantifiers for which halving a gap stays exact.</summary>
    private const int MostVariables = 40;

    /// <summary>
    /// Null unless both texts are first-order sentences. Other texts speak of finite structures only.
    /// </summary>
    public static InfiniteSearch? Of(Setting setting) =>
        !setting.Options.Classes.Contains(Finite) && setting.Sides.All(side => SentenceOf(side.Query) is not null)
            ? new(setting, [.. setting.Sides.Select(side => SentenceOf(side.Query)!)])
            : null;

    /// <summary>Whether each sentence takes a truth value in some finite structure, if it does in any.</summary>
    public bool FiniteModelsSuffice(bool value) =>
        !IsConstrained && sentences.All(sentence => FiniteModels.Suffice(new Signed(sentence, value).AsFormula()));

    /// <summary>Null if none of the structures that are tried meets the assumptions and tells the two apart.</summary>
    public InfiniteDifference? Run(Budget budget)
    {
        var (first, second) = (sentences[0], sentences[1]);
        Formula[] differences = [Formulas.All([first, new Not(second)]), Formulas.All([second, new Not(first)])];
        var assumed = setting.Assumptions.Where(one => one is not FunctionAssumption).Select(SentenceOf).ToList();
        if (assumed.Contains(null) || (!IsConstrained && differences.All(FiniteModels.Suffice)))
        {
            return null;
        }

        var whole = Formulas.All([first, second, .. assumed.OfType<Formula>()]);
        if (whole.Subtrees().OfType<Quantification>().Sum(block => block.Variables.Count) > MostVariables)
        {
            return null;
        }

        foreach (var structure in Structures(whole))
        {
            if (assumed.TrueForAll(sentence => structure.Satisfies(sentence!, budget))
                && structure.Satisfies(first, budget) is var holds
                && holds != structure.Satisfies(second, budget))
            {
                return new InfiniteDifference(Describe(structure, whole), holds);
            }
        }

        return null;
    }

    private bool IsConstrained => setting.Assumptions.Any(assumption => assumption is not FunctionAssumption);

    private static Formula? SentenceOf(Query text) =>
        text is LogicQuery { Arity: 0 } sentence && Language.Named("first-order").Contains(text)
            ? sentence.Formula.Body
            : null;

    /// <summary>Null for an assumption that is not first-order.</summary>
    private static Formula? SentenceOf(Assumption assumption)
    {
        if (assumption is not ClassAssumption { Kind.Name: var kind, Symbol.Name: var relation })
        {
            return assumption is TextAssumption text ? SentenceOf(text.Constraint.Query) : null;
        }

        string? law = kind switch
        {
            "total" => "forall x exists y r(x,y)",
            "reflexive" => "forall x r(x,x)",
            "symmetric" => "forall x, y (r(x,y) -> r(y,x))",
            "transitive" => "forall x, y, z ((r(x,y) & r(y,z)) -> r(x,z))",
            _ => null,
        };
        return law is null ? null : SentenceOf(Language.Named("fo").Parse(law))!
            .Rewrite(part => part is Atom atom ? atom with { Predicate = relation } : part);
    }

    private static string Describe(InfiniteStructure structure, Formula whole)
    {
        var functions = whole.Functions().Symbols;
        var meanings =
            from symbol in whole.Inputs().Symbols
            let arguments = symbol.Arity - (functions.Contains(symbol) ? 1 : 0)
            let row = arguments == 0 ? "" : $"({string.Join(", ", "xyz…".Take(arguments))})"
            select $"{symbol.Name}{row} {(functions.Contains(symbol) ? "is" : "means")} "
                + structure.Meanings[symbol.Name].Words;
        var all = meanings.Concat(structure.Constants.Select((name, number) => $"{name} is {number}"));
        return $"the {(structure.IsDense ? "rational" : "natural")} numbers, where {string.Join(", and ", all)}";
    }

    /// <summary>Each way to give the symbols their meanings, or a seeded choice of them if they are many.</summary>
    private IEnumerable<InfiniteStructure> Structures(Formula whole)
    {
        var functions = whole.Functions().Symbols;
        var choices = whole.Inputs().Symbols.ToDictionary(symbol => symbol.Name, symbol => functions.Contains(symbol)
            ? InfiniteStructure.ChoicesForFunction(symbol.Arity - 1)
            : InfiniteStructure.ChoicesForRelation(symbol.Arity));
        double ways = choices.Values.Aggregate(1.0, (product, meanings) => product * meanings.Length);
        var random = new PCG(1, setting.Options.Seed);
        for (uint way = 0; way < Math.Min(ways, MostStructures); way++)
        {
            Dictionary<string, InfiniteStructure.Meaning> chosen = [];
            uint digits = way;
            foreach (var (name, meanings) in choices)
            {
                (digits, uint digit) =
                    Math.DivRem(ways > MostStructures ? random.Next() : digits, (uint)meanings.Length);
                chosen[name] = meanings[digit];
            }

            var naturals = new InfiniteStructure(IsDense: false, chosen, [.. whole.Constants()]);
            yield return naturals;
            if (!chosen.Values.Any(meaning => meaning.IsDiscrete))
            {
                yield return naturals with { IsDense = true };
            }
        }
    }
}
