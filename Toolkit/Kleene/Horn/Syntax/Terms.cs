namespace Kleene.Horn;

/// <summary>Walks over terms, each with a stack of its own.</summary>
internal static class Terms
{
    private const int VisitsToOpen = 12;

    /// <summary>
    /// Every subterm from left to right, with the number of functors above it. A term that shares its parts may be
    /// exponentially larger than its memory, so only a walk over written text may go without a meter.
    /// </summary>
    public static IEnumerable<(Term Term, int Depth)> Subterms(this Term term, Meter? meter, bool skipsGround = false)
    {
        var waiting = new Stack<(Term Term, int Depth)>();
        waiting.Push((term.Resolved, 0));
        while (waiting.TryPop(out var next))
        {
            meter?.Visit(2);
            yield return next;
            if (next.Term is Compound compound && (compound.HasVariables || !skipsGround))
            {
                for (int index = compound.Arity - 1; index >= 0; index--)
                {
                    waiting.Push((compound[index], next.Depth + 1));
                }
            }
        }
    }

    /// <summary>Every occurrence of a variable without a value, from left to right.</summary>
    public static IEnumerable<Variable> Variables(this Term term, Meter? meter) =>
        term.Subterms(meter, skipsGround: true).Select(part => part.Term).OfType<Variable>();

    /// <summary>The operands of a chain such as <c>a, b, c</c>, however it is bracketed.</summary>
    public static List<Term> Operands(this Term term, string connective, Meter? meter = null)
    {
        List<Term> operands = [];
        var waiting = new Stack<Term>();
        waiting.Push(term.Resolved);
        while (waiting.TryPop(out var next))
        {
            meter?.Make(Meter.Leaf);
            if (next is Compound link && link.Is(connective, 2))
            {
                waiting.Push(link[1]);
                waiting.Push(link[0]);
            }
            else
            {
                operands.Add(next);
            }
        }

        return operands;
    }

    /// <summary>
    /// Puts a term in the place of each variable; if that is a compound, its own variables are replaced in turn.
    /// Parts that do not change are shared.
    /// </summary>
    public static Term Replace(this Term term, Func<Variable, Term> replacement, Meter meter)
    {
        Stack<(Compound Source, Term[] Arguments, int Done)>? unfinished = null;
        var next = term.Resolved;
        while (true)
        {
            meter.Visit();
            var result = next is Variable variable ? replacement(variable) : next;
            if (result is Compound { HasVariables: true } compound)
            {
                meter.Visit(VisitsToOpen);
                (unfinished ??= []).Push((compound, new Term[compound.Arity], 0));
                next = compound[0];
                continue;
            }

            while (true)
            {
                if (unfinished is not { Count: > 0 })
                {
                    return result;
                }

                var (source, arguments, done) = unfinished.Pop();
                arguments[done++] = result;
                if (done < arguments.Length)
                {
                    unfinished.Push((source, arguments, done));
                    next = source[done];
                    break;
                }

                result = Rebuilt(source, arguments, meter);
            }
        }
    }

    /// <summary>A function that copies terms with new variables, and keeps what the terms share.</summary>
    public static Func<Term, Term> Renaming(Meter meter, string suffix = "") =>
        Renaming(meter, (old, _) => meter.NewVariable(old.Name == Variable.Anonymous ? old.Name : old.Name + suffix));

    public static Term Copy(this Term term, Meter meter) => term.IsGround ? term : Renaming(meter)(term);

    /// <summary>
    /// A copy whose variables are numbered from 0. Two terms are variants, equal but for the names of their variables,
    /// exactly when these copies are equal in the standard order. Copy it again before using it in a search.
    /// </summary>
    public static Term Canonical(this Term term, Meter meter) =>
        term.IsGround ? term : Renaming(meter, (_, number) => new Variable(Variable.Anonymous, number))(term);

    private static Func<Term, Term> Renaming(Meter meter, Func<Variable, int, Variable> rename)
    {
        Dictionary<Variable, Variable> renamed = [];
        Func<Variable, Term> replacement = old =>
            renamed.TryGetValue(old, out var known) ? known : renamed[old] = rename(old, renamed.Count);
        return term => term.Replace(replacement, meter);
    }

    private static Compound Rebuilt(Compound source, Term[] arguments, Meter meter)
    {
        for (int index = 0; index < arguments.Length; index++)
        {
            if (arguments[index] != source.Held(index))
            {
                meter.Make(BytesOf(source.Functor));
                return new Compound(source.Functor, arguments);
            }
        }

        return source;
    }

    /// <summary>The price of the letters or digits of a constant, unless it is part of a program.</summary>
    public static long BytesOfText(Term term) => term switch
    {
        Compound { Arity: 0, IsWritten: false } atom => 2L * atom.Name.Length,
        Quotation quotation => 2L * quotation.Text.Length,
        Integer integer => integer.ExtraBytes,
        _ => 0,
    };

    /// <summary>The price of one compound term, without its arguments.</summary>
    public static long BytesOf(Functor functor) => Meter.Node + (functor.Arity > 2 ? 8L * (functor.Arity + 1) : 0);
}
