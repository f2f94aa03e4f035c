using Kleene.Core;
using Kleene.Logic;

namespace Kleene.Courseware.Grading.Derivations.Reading;

/// <summary>
/// The names of an exercise. They are collected while its own texts are read. Then they are closed, and an answer may
/// add only variables and simple constants.
/// </summary>
/// <param name="isProlog">Whether a capital makes a variable, and not a letter from u to z.</param>
internal sealed class Symbols(bool isProlog)
{
    private readonly Dictionary<string, HashSet<int>> predicates = [];
    private readonly Dictionary<string, HashSet<int>> functions = [];
    private string[] asked = [];
    private bool admitsAnyConstant;

    public bool IsProlog => isProlog;

    public bool IsClosed { get; private set; }

    /// <summary>Whether the question has variables, so that "yes" does not answer it.</summary>
    public bool HasVariables => asked.Length > 0;

    /// <param name="variables">Those of the goal or of the equations.</param>
    public void Close(IEnumerable<Variable> variables) => (IsClosed, asked) = (true, [.. variables.Names()]);

    /// <summary>The same names, where any other word in the place of a term is a constant.</summary>
    public Symbols WithAnyConstant()
    {
        var lenient = (Symbols)MemberwiseClone();
        lenient.admitsAnyConstant = true;
        return lenient;
    }

    /// <summary>Whether a bare name is a variable or a constant of the exercise, and not a word.</summary>
    public bool Resolves(string name) => AritiesOfFunction(name).Count > 0
        || (IsVariable(name) && char.IsAscii(name[0]) && !name.Equals("mgu", StringComparison.OrdinalIgnoreCase));

    /// <summary>The numbers of arguments that a predicate has; none if there is no such predicate.</summary>
    public IReadOnlySet<int> AritiesOfPredicate(string name) =>
        predicates.GetValueOrDefault(Find(predicates, name)) ?? [];

    public IReadOnlySet<int> AritiesOfFunction(string name) => functions.GetValueOrDefault(Find(functions, name)) ?? [];

    public string Predicate(string name, int arity, SourceSpan place) => Use(predicates, name, arity, place);

    /// <summary>A term as it was parsed, with each name made a variable or a symbol of the exercise.</summary>
    public Term Resolve(Term parsed) => parsed switch
    {
        Variable("_") => new Variable($"{TermText.Anonymous}{parsed.Span.Start}"),
        Variable(var name) when IsVariable(name) => new Variable(isProlog ? Capitalized(name) : name),
        Variable(var name) => Constant(name, parsed.Span),
        Constant(var name) => Constant(name, parsed.Span),
        Application(var name, var arguments) => new Application(
            name == TermText.Cell ? name : Use(functions, name, arguments.Count, parsed.Span),
            [.. arguments.Select(Resolve)]),
        _ => parsed,
    };

    private static string Capitalized(string name) => char.ToUpperInvariant(name[0]) + name[1..];

    private bool IsVariable(string name) => name[0] == '_'
        || (isProlog && char.IsUpper(name[0]))
        || (name.Length > 1 && asked.Contains(Capitalized(name)) && !functions.ContainsKey(name))
        || ((!isProlog || IsClosed) && Notation.LooksLikeVariable(name) && !functions.ContainsKey(name));

    /// <summary>An instance may need a constant that no clause has, so a letter or a number is always one.</summary>
    private Constant Constant(string name, SourceSpan place) =>
        IsClosed && AritiesOfFunction(name).Count == 0 && (admitsAnyConstant || name.Count(char.IsLetter) <= 1)
            ? new Constant(name)
            : new Constant(Use(functions, name, 0, place));

    /// <summary>
    /// In formulas the case of a first letter never matters. In an answer no case does, if that is clear.
    /// </summary>
    private string Find(Dictionary<string, HashSet<int>> known, string name)
    {
        if (known.ContainsKey(name) || name.Length == 0 || (isProlog && !IsClosed))
        {
            return name;
        }

        var alike = known.Keys.Where(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)
            && (IsClosed || other[1..] == name[1..]));
        return alike.ToList() is [var only] ? only : name;
    }

    private string Use(Dictionary<string, HashSet<int>> known, string written, int arity, SourceSpan place)
    {
        string name = Find(known, written);
        if (!IsClosed)
        {
            known.TryAdd(name, []);
            known[name].Add(arity);
        }

        return !known.TryGetValue(name, out var arities) ? throw DerivationErrors.UnknownName(place, name, known.Keys)
            : !arities.Contains(arity) ? throw DerivationErrors.OtherArity(place, name, arity, arities.First())
            : name;
    }
}
