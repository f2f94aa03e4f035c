using Kleene.Core;

namespace Kleene.Languages;

/// <summary>Edits of arguments, variables and the names of relations.</summary>
internal static class NameEdits
{
    public static IEnumerable<Edit> ReversedArguments(TokenizedText words) =>
        from open in Enumerable.Range(0, words.Mistakes.HasArguments ? words.Count : 0)
        where open > 0 && words[open] == "(" && words.All[open - 1].Kind == TokenKind.Name
        orderby words[words.Closer(open) + 1] is "=" or ":-" // a call is likelier to be at fault than a head
        let arguments = words.Split(open + 1, words.Closer(open), ",")
            .ConvertAll(part => words.Span(part.From, part.To))
        from first in Enumerable.Range(0, arguments.Count)
        from second in Enumerable.Range(first + 1, arguments.Count - first - 1)
        where arguments[first].Text != arguments[second].Text
        select Edit.Swap("reversed arguments", arguments[first], arguments[second]);

    /// <summary>
    /// Gives a capital to every argument that is a name which no solution has. It changes many places at once.
    /// </summary>
    public static IEnumerable<Edit> Capitalised(TokenizedText words, IEnumerable<TokenizedText> solutions)
    {
        HashSet<string> meant = [.. solutions.SelectMany(Constants).Select(word => word.Text)];
        Token[] constants = [.. Constants(words).Where(word => !meant.Contains(word.Text))];
        if (constants is not [var first, ..])
        {
            return [];
        }

        char[] text = words.Source.Text.ToCharArray();
        Array.ForEach(constants, word => text[word.Span.Start] = char.ToUpperInvariant(text[word.Span.Start]));
        const string Name = "constants where variables are meant (a variable begins with a capital)";
        return [new Edit(Name, words.Source.Whole, new string(text)) { Place = first.Span, IsSmall = false }];

        static IEnumerable<Token> Constants(TokenizedText of) => of.All.Where((word, at) =>
            word.Kind == TokenKind.Name && char.IsLower(word.Text[0]) && of[at - 1] is "(" or "," or "[" or "|"
            && of[at + 1] is ")" or "," or "]" or "|");
    }

    public static IEnumerable<Edit> Renamed(TokenizedText words, Query query, IReadOnlyList<RelationSymbol> inputs)
    {
        var scopes = words.HasRules ? words.Split(0, words.Count, ".") : [(0, words.Count)];
        var variables = scopes.SelectMany(scope =>
            Among("a wrong variable", words, scope.From, scope.To, [.. Variables(words, scope.From, scope.To)]));
        var symbols = inputs.Concat(query.Inputs.Symbols)
            .Concat(query.Definitions.Select(one => one.Symbol));
        var names = symbols.GroupBy(symbol => symbol.Arity, symbol => symbol.Name)
            .SelectMany(alike => Among(words.Mistakes.WrongName, words, 0, words.Count, [.. alike.Distinct()]));
        string[] labels = [.. words.Mistakes.Labels(words)];
        return variables.Concat(names).Concat(Among("a jump to the wrong label", words, 0, words.Count, labels));
    }

    /// <summary>
    /// Told by their spelling or their place, which is good enough for candidates that are then tried.
    /// </summary>
    public static IEnumerable<string> Variables(TokenizedText words, int from, int to) => Enumerable
        .Range(from, to - from)
        .Where(at => words.All[at].Kind == TokenKind.Name && words.Mistakes.IsVariable(words, at))
        .Select(at => words[at])
        .Distinct();

    private static IEnumerable<Edit> Among(string name, TokenizedText words, int start, int end, string[] choices) =>
        from word in words.All.Take(start..end)
        where word.Kind == TokenKind.Name
            && (choices.Contains(word.Text) || choices.Contains(words.Mistakes.NameInData(word.Text)))
        from other in choices
        where other != word.Text && other != words.Mistakes.NameInData(word.Text)
        select new Edit(name, word.Span, other);
}
