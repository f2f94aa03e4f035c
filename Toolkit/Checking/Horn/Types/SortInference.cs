using Kleene.Core;
using Kleene.Horn;

namespace Kleene.Checking.Horn.Types;

/// <summary>
/// Guesses the types of a goal's variables from a program: two places have one type if a variable stands in both, and
/// a type has whatever is written in any of its places.
/// </summary>
internal sealed class SortInference(Procedures procedures, Meter meter)
{
    /// <summary>A typical call of each given predicate, with 0 for any number. Each use gets a copy.</summary>
    private const string TypicalCalls = """
        A = A, A \= A, A == A, A \== A, A @< A, A @> A, A @=< A, A @>= A, compare(_,A,A), findall(A,_,[A]),
        setof(A,_,[A]), bagof(A,_,[A]), member(A,[A]), memberchk(A,[A]), append([A],[A],[A]), append([[A]],[A]),
        select(A,[A],[A]), permutation([A],[A]), reverse([A],[A]), last([A],A), length([_],0), nth0(0,[A],A),
        nth1(0,[A],A), msort([A],[A]), sort([A],[A]), delete([A],A,[A]), subtract([A],[A],[A]), union([A],[A],[A]),
        intersection([A],[A],[A]), subset([A],[A]), list_to_set([A],[A]), prefix([A],[A]), nextto(A,A,[A]),
        same_length([_],[_]), is_list([_]), sum_list([0],0), sumlist([0],0), max_list([0],0), min_list([0],0),
        numlist(0,0,[0]), between(0,0,0), succ(0,0), plus(0,0,0), integer(0), number(0), dif(A,A),
        max_member(A,[A]), min_member(A,[A]), is_set([_]), selectchk(A,[A],[A]), keysort([A-B],[A-B]),
        nth0(0,[A],A,[A]), nth1(0,[A],A,[A]), select(A,[A],A,[A]), partition(_,[A],[A],[A]), predsort(_,[A],[A]),
        pairs_keys_values([A-B],[A],[B]), pairs_keys([A-_],[A]), pairs_values([_-A],[A]), maplist(_,[_]),
        maplist(_,[_],[_]), foldl(_,[_],A,A), include(_,[A],[A]), exclude(_,[A],[A]), flatten([A,[A]],[_])
        """;

    /// <summary>The atoms for a program that spells them out.</summary>
    private const string Words = "e aa ab aba abc abba abca level banana sequoia";

    private static readonly Dictionary<RelationSymbol, Compound> Typical = InputException
        .Require(bag => HornParser.ParseQuestion(new("types", TypicalCalls), Operators.Standard, bag, Limits.Default))
        .Operands(",")
        .Cast<Compound>()
        .ToDictionary(call => call.Symbol);

    private readonly Dictionary<RelationSymbol, Sort[]> places = [];
    private readonly Dictionary<Variable, Sort> variables = [];
    private readonly Dictionary<RelationSymbol, Sort> owners = [];
    private readonly HashSet<RelationSymbol> defined = [.. procedures.Program.Defined()];
    private readonly HashSet<RelationSymbol> inputs = [.. procedures.Program.Undefined()];
    private readonly Queue<Clause> unseen = [];

    /// <summary>The types of the columns of each predicate without clauses that the goal leads to.</summary>
    public Dictionary<RelationSymbol, Sort[]> Columns { get; } = [];

    public Sort[] Of(Question question)
    {
        Body(question.Goal);
        while (unseen.TryDequeue(out var clause))
        {
            Call(clause.Head);
            Body(clause.Body);
        }

        return [.. question.Variables.Select(SortOf)];
    }

    private void Body(Term body) => body.AllGoals(defined.Contains).ToList().ForEach(Call);

    private void Call(Compound goal)
    {
        if (defined.Contains(goal.Symbol) || inputs.Contains(goal.Symbol))
        {
            goal.Arguments.Zip(PlacesOf(goal)).ToList().ForEach(pair => Place(pair.First, pair.Second));
        }
        else if (goal is { Name: "is" or "<" or ">" or "=<" or ">=" or "=:=" or "=\\=", Arity: 2 })
        {
            Arithmetic(goal);
        }
        else if (goal is { Name: "atom" or "atomic" or "atom_chars" or "atom_codes" or "atom_length", Arity: > 0 })
        {
            var atoms = new Sort { HasAtoms = true };
            atoms.Constants.AddRange(goal.Arity == 1 ? [] : Words.Split(' ').Select(word => Compound.Of(word)));
            Place(goal[0], atoms);
        }
        else if (Typical.GetValueOrDefault(goal.Symbol)?.Copy(meter) is Compound typical)
        {
            foreach (var (argument, example) in goal.Arguments.Zip(typical.Arguments))
            {
                var sort = new Sort();
                Place(example, sort, isExample: true);
                Place(argument, sort);
            }

            if (goal.Name is "msort" or "sort" or "keysort" or "max_member" or "min_member")
            {
                SortOf(typical.Variables(meter).First()).Representative.IsSorted = true;
            }
        }
    }

    private Sort[] PlacesOf(Compound goal)
    {
        if (!places.TryGetValue(goal.Symbol, out var sorts))
        {
            places[goal.Symbol] = sorts = Array.ConvertAll(goal.Arguments, _ => new Sort());
            if (inputs.Contains(goal.Symbol))
            {
                Columns[goal.Symbol] = sorts;
            }

            procedures.Find(goal.Functor)?.Clauses.ToList().ForEach(unseen.Enqueue);
        }

        return sorts;
    }

    /// <summary>
    /// Each variable gets a type of its own, so that a count does not take on the signs of the items.
    /// </summary>
    private void Arithmetic(Compound goal)
    {
        List<Term> parts = [.. goal.Subterms(meter).Select(part => part.Term)];
        foreach (var variable in parts.OfType<Variable>())
        {
            var numbers = new Sort
            {
                HasNaturals = true,
                HasNegatives = parts.Exists(ExpectsNegatives),
                IsComparedWithZero = goal is { Name: "<" or ">" or "=<" or ">=" }
                    and { Arguments: [Variable, Integer { Small: 0 }] or [Integer { Small: 0 }, Variable] },
            };
            numbers.Constants.AddRange(
                parts.OfType<Integer>().Where(number => number.Value.Sign >= 0 || goal.Name != "is"));
            Place(variable, numbers);
        }
    }

    /// <summary>Whether an expression would be pointless if its variable were never negative.</summary>
    private static bool ExpectsNegatives(Term expression) => expression is
        Compound { Name: "abs" or "sign" or "-", Arguments: [Variable] }
        or Compound { Name: "-", Arguments: [Integer { Small: 0 }, Variable] }
        or Compound { Name: "<", Arguments: [Variable, Integer { Small: 0 }] }
        or Compound { Name: ">", Arguments: [Integer { Small: 0 }, Variable] };

    private Sort SortOf(Variable variable) =>
        variables.TryGetValue(variable, out var known) ? known : variables[variable] = new();

    private void Place(Term whole, Sort sortOfWhole, bool isExample = false)
    {
        var waiting = new Stack<(Term Term, Sort Sort)>([(whole, sortOfWhole)]);
        while (waiting.TryPop(out var next))
        {
            meter.Visit(10);
            var sort = next.Sort.Representative;
            switch (next.Term)
            {
                case Variable variable:
                    Sort.Merge(sort, SortOf(variable));
                    break;
                case Compound list when list.IsCell() || list.IsEmptyList():
                    sort.Element ??= new Sort();
                    list.Arguments.Zip([sort.Element, sort]).ToList().ForEach(waiting.Push);
                    break;
                case Compound { Arity: > 0 } term:
                    // A functor builds one type wherever it stands. An operator such as '-' serves for any pair.
                    if (!isExample && !Operators.Standard.IsOperator(term.Name) && !owners.TryAdd(term.Symbol, sort))
                    {
                        Sort.Merge(owners[term.Symbol], sort);
                        sort = sort.Representative;
                    }

                    sort.Functors.TryAdd(term.Symbol, Array.ConvertAll(term.Arguments, _ => new Sort()));
                    foreach (var (argument, inner) in term.Arguments.Zip(sort.Functors[term.Symbol]))
                    {
                        // In s(s(X)), both are numerals.
                        Sort.Merge(argument is Compound nested && nested.Symbol == term.Symbol ? sort : inner, inner);
                        waiting.Push((argument, inner));
                    }

                    break;
                case Integer when isExample:
                    sort.HasNaturals = true;
                    break;
                default:
                    sort.Constants.Add(next.Term);
                    break;
            }
        }
    }
}
