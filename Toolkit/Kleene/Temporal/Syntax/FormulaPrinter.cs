using System.Text;
using Kleene.Core;

namespace Kleene.Temporal;

/// <summary>Writes a formula with no more brackets than it needs to be read back as the same tree.</summary>
internal sealed class FormulaPrinter(bool isMcrl2, int mostCharacters)
{
    private readonly StringBuilder text = new();
    private readonly List<string> boundVariables = [];

    private enum Level
    {
        Implication,
        Equivalence,
        Disjunction,
        Conjunction,
        Until,
        Prefix,
    }

    public static string Print(Formula formula) => new FormulaPrinter(isMcrl2: false, int.MaxValue).TextOf(formula);

    /// <summary>With &amp;&amp;, || and =&gt;, for a formula that mCRL2 has the operators for.</summary>
    public static string PrintForMcrl2(Formula formula) =>
        new FormulaPrinter(isMcrl2: true, int.MaxValue).TextOf(formula);

    /// <summary>The beginning of a formula, for a message or a comment.</summary>
    public static string Excerpt(Formula formula, int most = 60)
    {
        // Release has two letters, and a message should have the one that its reader wrote.
        string text = SafeText.Shorten(new FormulaPrinter(isMcrl2: false, most).TextOf(formula), most);
        return formula.Span.Text.Contains('R') && !formula.Span.Text.Contains('V') ? text.Replace(" V ", " R ") : text;
    }

    private string TextOf(Formula formula)
    {
        Write(formula, new Place(Level.Implication));
        return text.ToString();
    }

    private void Write(Formula formula, Place place)
    {
        if (text.Length > mostCharacters)
        {
            return;
        }

        bool needsBrackets = formula switch
        {
            Compound compound => LevelOf(compound.Connective) < place.Loosest,
            BinaryTemporal => Level.Until < place.Loosest || place.IsInSquareBrackets,
            Fixpoint => !place.IsLast || (isMcrl2 && place.Loosest > Level.Implication),
            _ => false,
        };
        if (needsBrackets)
        {
            WriteBracketed(formula);
        }
        else
        {
            WriteBare(formula, place);
        }
    }

    private void WriteBracketed(Formula formula)
    {
        text.Append('(');
        WriteBare(formula, new Place(Level.Implication));
        text.Append(')');
    }

    private void WriteBare(Formula formula, Place place)
    {
        switch (formula)
        {
            case Truth(var value):
                text.Append(value ? "true" : "false");
                break;
            case Proposition(var name):
                bool isPlain = Notation.IsPlainProposition(name) && !boundVariables.Contains(name);
                text.Append(isPlain ? name : FactPrinter.Quote(name, '"'));
                break;
            case FixpointVariable(var name):
                text.Append(name);
                break;
            case Not(var operand):
                WritePrefixed("!", operand, place);
                break;
            case Modality(var quantifier, var actions, var operand):
                string inside = actions is NamedAction { IsPlain: true }
                    ? ""
                    : ActionPrinter.Print(actions, mostCharacters);
                WritePrefixed(quantifier == Quantifier.Some ? $"<{inside}>" : $"[{inside}]", operand, place);
                break;
            case UnaryTemporal(var tense, var operand, var window):
                WritePrefixed($"{Notation.Letter(tense)} {Bracketed(window)}", operand, place);
                break;
            case PathQuantification(var quantifier, var path):
                WriteQuantified(Notation.Letter(quantifier), path, place);
                break;
            case Compound(var connective, var left, var right):
                WriteInfix(left, $"{SymbolOf(connective)} ", right, LevelOf(connective), place);
                break;
            case BinaryTemporal(var tense, var left, var right, var window):
                WriteInfix(left, $"{Notation.Letter(tense)} {Bracketed(window)}", right, Level.Until, place);
                break;
            case Fixpoint(var extremum, var variable, var body):
                text.Append($"{Notation.Word(extremum)} {variable}. ");
                boundVariables.Add(variable);
                Write(body, place with { Loosest = Level.Implication });
                boundVariables.RemoveAt(boundVariables.Count - 1);
                break;
        }
    }

    private void WritePrefixed(string prefix, Formula operand, Place place)
    {
        text.Append(prefix);
        Write(operand, place with { Loosest = Level.Prefix });
    }

    private void WriteInfix(Formula left, string infix, Formula right, Level level, Place place)
    {
        bool groupsRight = level == Level.Implication;
        Write(left, place with { Loosest = groupsRight ? level + 1 : level, IsLast = false });
        text.Append(' ').Append(infix);
        Write(right, place with { Loosest = groupsRight ? level : level + 1 });
    }

    private void WriteQuantified(char letter, Formula path, Place place)
    {
        text.Append(letter);
        switch (path)
        {
            case UnaryTemporal(var tense, var operand, var window) when !path.IsPast():
                WritePrefixed($"{(window is null ? "" : "B")}{Notation.Letter(tense)} {Bare(window)}", operand, place);
                break;
            case BinaryTemporal(var tense, var left, var right, var window):
                bool isBoundedUntil = tense == BinaryTense.Until && window is not null;
                text.Append(" [");
                Write(left, new Place(Level.Implication, IsLast: false, IsInSquareBrackets: true));
                text.Append(isBoundedUntil ? $" BU {Bare(window)}" : $" {Notation.Letter(tense)} {Bracketed(window)}");
                Write(right, new Place(Level.Implication, IsInSquareBrackets: true));
                text.Append(']');
                break;
            case Modality { Quantifier: Quantifier.Every }:
                text.Append(' ');
                WriteBracketed(path);
                break;
            default:
                WritePrefixed(" ", path, place);
                break;
        }
    }

    private static string Bare(Window? window) => window is var (from, to) ? $"{from}..{to} " : "";

    private static string Bracketed(Window? window) => window is var (from, to) ? $"[{from},{to}] " : "";

    private string SymbolOf(Connective connective) => connective switch
    {
        Connective.And => isMcrl2 ? "&&" : "&",
        Connective.Or => isMcrl2 ? "||" : "|",
        Connective.Implies => isMcrl2 ? "=>" : "->",
        Connective.Iff => "<->",
        _ => "xor",
    };

    private static Level LevelOf(Connective connective) => connective switch
    {
        Connective.And => Level.Conjunction,
        Connective.Implies => Level.Implication,
        Connective.Iff => Level.Equivalence,
        _ => Level.Disjunction,
    };

    /// <summary>
    /// Where a formula stands: the loosest operator that needs no brackets there, whether nothing follows that a binder
    /// would swallow, and whether a U would be taken for that of an enclosing <c>E [ … ]</c>.
    /// </summary>
    private readonly record struct Place(Level Loosest, bool IsLast = true, bool IsInSquareBrackets = false);
}
