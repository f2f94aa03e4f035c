using System.Text;
using System.Text.RegularExpressions;
using Kleene.Core;
using Kleene.Prop;

namespace Kleene.Courseware.Grading.Prop;

/// <summary>Reads formulas that stand one on each line as a list of formulas which all hold.</summary>
internal static partial class FormulaLines
{
    /// <summary>
    /// The text with a comma after each formula that ends its line. Null if there is no such formula before the last,
    /// or if the text has more than formulas and their numbers, such as the name of a law.
    /// </summary>
    public static SourceText? Conjunction(SourceText answer, Limits limits)
    {
        string bare = Number().Replace(answer.Text, number => new string(' ', number.Length));
        var tokens = PropParser.Lexicon.Tokenize(new SourceText(answer.Name, bare));
        var text = new StringBuilder();
        var (done, depth, hasLines) = (0, 0, false);
        foreach (var (at, token) in tokens.Index())
        {
            string symbol = PropParser.SymbolOf(token);
            depth += symbol is "(" or "[" or "{" ? 1 : symbol is ")" or "]" or "}" ? -1 : 0;

            // Within one of the formulas, the sign of a chain can only be the connective.
            text.Append(bare, done, token.Span.Start - done);
            text.Append(symbol == "<->" ? Biconditional(token) : token.Span.Text);
            done = token.Span.End;
            if (depth == 0 && at + 1 < tokens.Count && tokens[at + 1] is var next && next.Span.Line > token.Span.Line
                && PropParser.BeginsFormula(next) && !next.Is("v") && !token.Is("v"))
            {
                bool endsFormula = PropParser.IsName(token) || symbol is ")" or "]" or "}" or "⊤" or "⊥";
                hasLines |= endsFormula || symbol is "," or ";" or ".";
                text.Append(endsFormula ? "," : "");
            }
        }

        var list = new SourceText(answer.Name, $"{text}", answer.LineNumberAt(0)) { Typed = answer.Typed ?? answer };
        return hasLines && PropParser.Parse(list, new DiagnosticBag(), limits) is not null ? list : null;

        static string Biconditional(Token sign) => sign.Span.Length == 1 ? "↔" : "<->";
    }

    [GeneratedRegex(@"^[ \t]*(?:\([0-9]+\)|[0-9]+[.):])(?=[ \t]+[\w~¬!(\[{])", RegexOptions.Multiline)]
    private static partial Regex Number();
}
