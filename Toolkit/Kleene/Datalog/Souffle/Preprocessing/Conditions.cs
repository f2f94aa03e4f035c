using Kleene.Core;

namespace Kleene.Datalog.Souffle.Preprocessing;

/// <summary>The <c>#if</c> directives that are open in one file, and whether they let the next line through.</summary>
internal sealed class Conditions(Macros macros, Limits limits, DiagnosticBag diagnostics)
{
    // A group is settled once no later branch of it may be taken.
    private readonly Stack<(Token Opener, bool IsActive, bool IsSettled)> open = [];

    public bool IsActive => open.Count == 0 || open.Peek().IsActive;

    /// <summary>Tells whether a directive is a part of a conditional, and if so follows it.</summary>
    public bool Take(Token name, List<Token> rest)
    {
        switch (name.Text)
        {
            case "if" or "ifdef" or "ifndef":
                Enter(name, isSettled: !IsActive);
                return true;
            case "elif" or "else" when open.TryPop(out var group):
                Enter(group.Opener, group.IsSettled);
                return true;
            case "endif" when open.TryPop(out _):
                return true;
            case "elif" or "else" or "endif":
                diagnostics.UnmatchedConditional(name, "#if before it");
                return true;
            default:
                return false;
        }

        void Enter(Token opener, bool isSettled)
        {
            bool isTaken = !isSettled && Holds(name, rest);
            open.Push((opener, isTaken, isSettled || isTaken));
        }
    }

    public void ReportUnclosed()
    {
        if (open.TryPeek(out var group))
        {
            diagnostics.UnmatchedConditional(group.Opener, "#endif in its file");
        }
    }

    private bool Holds(Token name, List<Token> rest)
    {
        switch (name.Text, rest)
        {
            case ("else", _):
                return true;
            case ("ifdef" or "ifndef", [{ Kind: TokenKind.Name } macro]):
                return macros.IsDefined(macro.Text) == name.Is("ifdef");
            case ("if" or "elif", [_, ..]):
                var tokens = macros.Expand(WithoutDefined(rest));
                return new ConditionParser(TokenList.Reader(tokens, name.Span), diagnostics, limits).Holds();
            default:
                diagnostics.BadDirective(name);
                return false;
        }
    }

    /// <summary>Each <c>defined X</c> or <c>defined(X)</c> becomes 0 or 1, before X could be replaced.</summary>
    private List<Token> WithoutDefined(List<Token> tokens)
    {
        List<Token> result = [];
        foreach (var token in tokens)
        {
            result.Add(token);
            var (length, name) = result switch
            {
                [.., { Text: "defined" }, { Kind: TokenKind.Name } bare] => (2, bare),
                [.., { Text: "defined" }, { Text: "(" }, var enclosed, { Text: ")" }] => (4, enclosed),
                _ => (0, token),
            };
            if (length > 0)
            {
                result.RemoveRange(result.Count - length, length);
                result.Add(name with { Kind = TokenKind.Number, Text = macros.IsDefined(name.Text) ? "1" : "0" });
            }
        }

        return result;
    }
}
