using Kleene.Core;

namespace Kleene.Logic;

/// <summary>Taking formulas apart, and putting them together.</summary>
internal static class Formulas
{
    /// <summary>The terms that the formula itself is applied to, not those of its subformulas.</summary>
    public static ValueList<Term> Arguments(this Formula formula) => formula switch
    {
        Atom atom => atom.Arguments,
        Equality(var left, var right) => [left, right],
        FixpointAtom atom => atom.Arguments,
        Fixpoint fixpoint => fixpoint.Arguments,
        _ => [],
    };

    public static Formula WithArguments(this Formula formula, ValueList<Term> arguments) => formula switch
    {
        Atom atom => atom with { Arguments = arguments },
        Equality equality => equality with { Left = arguments[0], Right = arguments[1] },
        FixpointAtom atom => atom with { Arguments = arguments },
        Fixpoint fixpoint => fixpoint with { Arguments = arguments },
        _ => formula,
    };

    /// <summary>Puts constants for free variables.</summary>
    public static Formula Instantiate(this Formula formula, IReadOnlyDictionary<string, Constant> values)
    {
        Formula[] children = formula switch
        {
            Quantification(_, var variables, var body) => [Inside(variables, body)],
            Fixpoint fixpoint => [.. fixpoint.Definitions.Select(d => Inside(d.Variables, d.Body))],
            _ => Array.ConvertAll(formula.Children(), child => child.Instantiate(values)),
        };
        var arguments = formula.Arguments()
            .Select(term => term.Replace(v => values.GetValueOrDefault(v.Name) ?? (Term)v));
        return formula.WithChildren(children).WithArguments([.. arguments]);

        Formula Inside(ValueList<Variable> bound, Formula body) =>
            body.Instantiate(values.ExceptBy(bound.Names(), pair => pair.Key).ToDictionary());
    }

    /// <summary>Puts a term for each constant.</summary>
    public static Formula ReplaceConstants(this Formula formula, Func<Constant, Term> replacement)
    {
        return formula.Rewrite(part => part.WithArguments([.. part.Arguments().Select(Replace)]));

        Term Replace(Term term) => term.Rewrite(part => part is Constant constant ? replacement(constant) : part);
    }

    /// <summary>
    /// The constants of which a structure may say what they denote, by a fact such as <c>c(a)</c>: all but numbers, and
    /// those that are spelt like one of the formula's predicates or functions.
    /// </summary>
    public static IEnumerable<string> InterpretableNames(this Formula formula) => formula.Constants()
        .Where(name => Elements.AsInteger(name) is null && name != Structure.DomainPredicate)
        .Except(formula.Inputs().Symbols.Select(symbol => symbol.Name));

    public static IEnumerable<Term> Terms(this Formula formula) =>
        formula.Subtrees().SelectMany(Arguments).SelectMany(term => term.Subtrees());

    public static IEnumerable<string> Constants(this Formula formula) =>
        formula.Terms().OfType<Constant>().Select(constant => constant.Name).Distinct();

    /// <summary>The tables of the functions.</summary>
    public static Signature Functions(this Formula formula) =>
        new(formula.Terms().OfType<Application>().Select(application => application.Table));

    /// <summary>The relations that the formula reads, the tables of its functions among them.</summary>
    public static Signature Inputs(this Formula formula) => formula.Functions().Union(new Signature(
        formula.Subtrees().OfType<Atom>().Where(atom => !atom.IsDomain).Select(atom => atom.Symbol)));

    public static IEnumerable<string> Names(this IEnumerable<Variable> variables) =>
        variables.Select(variable => variable.Name);

    public static Formula All(IEnumerable<Formula> parts) => Join(Connective.And, [.. parts]) ?? new Truth(true);

    public static Formula Any(IEnumerable<Formula> parts) => Join(Connective.Or, [.. parts]) ?? new Truth(false);

    /// <summary>Quantifies the variables, if there are any.</summary>
    public static Formula Quantify(Quantifier quantifier, ValueList<Variable> variables, Formula body) =>
        variables.Count == 0 ? body : new Quantification(quantifier, variables, body);

    /// <summary>Reads <c>exists x exists y …</c> as one quantifier over both, as long as the names differ.</summary>
    public static Quantification Merged(this Quantification outer)
    {
        while (outer.Body is Quantification inner
            && inner.Quantifier == outer.Quantifier
            && !inner.Variables.Intersect(outer.Variables).Any())
        {
            outer = outer with { Variables = [.. outer.Variables, .. inner.Variables], Body = inner.Body };
        }

        return outer;
    }

    /// <summary>A short list becomes a chain, which prints without brackets, and a long one a shallow tree.</summary>
    private static Formula? Join(Connective connective, Formula[] parts)
    {
        const int LongestChain = 16;
        return parts.Length switch
        {
            0 => null,
            <= LongestChain => parts.Aggregate((left, right) => new Compound(connective, left, right)),
            _ => Join(connective, [.. parts.Chunk(LongestChain).Select(chunk => Join(connective, chunk)!)]),
        };
    }
}
