using Kleene.Core;

namespace Kleene.Datalog.Clingo;

/// <summary>
/// What the names of a program stand for. A <c>#const</c> holds before its place too, so all the tokens are gone
/// through once before they are parsed.
/// </summary>
internal sealed class ClingoNames
{
    private readonly HashSet<string> bareWords = [Universe.Infimum, Universe.Supremum];
    private readonly HashSet<string> variables = [];
    private readonly Dictionary<string, int> firstArity = [];

    /// <summary>The tokens of each <c>#const</c>, from its name to before its full stop.</summary>
    public Dictionary<string, List<Token>> Definitions { get; } = [];

    /// <summary>The values of those that have been worked out. It is null for one that is under way.</summary>
    public Dictionary<string, Constant?> Values { get; } = [];

    /// <summary>Also reports the first use of each feature that a single word gives away.</summary>
    public static ClingoNames Of(Func<Token> nextToken, DiagnosticBag diagnostics)
    {
        var names = new ClingoNames();
        HashSet<string> refused = [];
        List<Token>? definition = null;
        Token before = default;
        for (var token = nextToken(); token.Kind != TokenKind.End; (before, token) = (token, nextToken()))
        {
            if (token.Kind != TokenKind.DoubleQuoted && Feature.Of(token.Text) is { } feature)
            {
                // An @ also gives the level of a weight, and what follows #script is no rule.
                if (!(token.Is("@") && refused.Count > 0) && refused.Add(feature.Name))
                {
                    diagnostics.Unsupported(token.Span, feature);
                }

                if (token.Is("#script"))
                {
                    break;
                }
            }

            names.Note(before, token);
            definition = token.Is(".") ? null : before.Is("#const") ? [] : definition;
            definition?.Add(token);
            if (before.Is("#const") && definition is not null && !names.Definitions.TryAdd(token.Text, definition))
            {
                diagnostics.BadConstant(token, "is defined twice");
            }
        }

        return names;
    }

    /// <summary>The name of a predicate as the program has it.</summary>
    public static string Written(string predicate) => predicate.Split('/')[0].TrimEnd('?');

    /// <summary>The predicate of a program that an atom of a query means.</summary>
    public static Atom Resolve(Atom asked, DatalogProgram program)
    {
        string withArity = $"{asked.Predicate}/{asked.Arguments.Count}";
        bool isSecond = asked.Arguments.Count > 0 && program.Predicates().ArityOf(withArity) is not null;
        return asked with { Predicate = isSecond ? withArity : Declaration.PredicateFor(asked.Predicate) };
    }

    /// <summary>A name may have several arities. The first keeps it, and the others go by <c>name/arity</c>.</summary>
    public string Predicate(string name, int arity) => firstArity.TryAdd(name, arity) || firstArity[name] == arity
        ? Declaration.PredicateFor(name)
        : $"{name}/{arity}";

    /// <summary>
    /// A string is the element of its text, as in Kleene's data. But clingo tells <c>"a"</c> from <c>a</c>, so one that
    /// could be taken for a constant of the program or an integer keeps its quotes.
    /// </summary>
    public string OfString(string text) =>
        bareWords.Contains(text) || Elements.AsInteger(text) is not null || text.StartsWith('"') ? $"\"{text}\"" : text;

    public bool IsWritten(string variable) => variables.Contains(variable);

    private void Note(Token word, Token next)
    {
        if (ClingoTokens.IsVariable(word))
        {
            variables.Add(word.Text);
        }
        else if (word.Kind == TokenKind.Name && !next.Is("("))
        {
            bareWords.Add(word.Text);
        }
    }
}
