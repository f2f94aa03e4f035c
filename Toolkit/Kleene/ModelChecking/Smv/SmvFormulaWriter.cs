using System.Text;
using Kleene.Core;
using Kleene.Formats.Export;
using Kleene.Temporal;

namespace Kleene.ModelChecking.Smv;

/// <summary>
/// Writes specifications with the operators that NuSMV has: no W, and in CTL no V. Every infix operand is bracketed.
/// </summary>
internal sealed class SmvFormulaWriter(
    StringBuilder text, IReadOnlyDictionary<string, string> propositions, Budget budget, DiagnosticBag diagnostics)
{
    // Removing W repeats an operand, so the text can be exponential, and a node must cost what its characters do.
    private const int StepsPerNode = 10 * ExportedText.StepsPerCharacter;

    public void Write(Specification specification)
    {
        if (specification.Kind is not (SpecificationKind.Ctl or SpecificationKind.Ltl))
        {
            diagnostics.NotInSmv(specification.Span, "a formula that is neither CTL nor LTL");
            return;
        }

        bool isCtl = specification.Kind == SpecificationKind.Ctl;
        var formula = specification.Formula;
        text.Append(isCtl ? "CTLSPEC " : "LTLSPEC ");
        Write(!isCtl && formula is PathQuantification(Quantifier.Every, var path) ? path : formula);
        text.Append('\n');
    }

    private void Write(Formula formula)
    {
        budget.Spend(StepsPerNode);
        switch (formula)
        {
            case Truth(var value):
                text.Append(value ? "TRUE" : "FALSE");
                break;
            case Proposition(var name):
                text.Append(propositions[name]);
                break;
            case Not(var operand):
                WriteOperand("!", operand, isBare: operand is Truth or Proposition);
                break;
            case Compound(var connective, var left, var right):
                WriteInfix(left, Spell(connective), right);
                break;
            case PathQuantification(var quantifier, var path):
                WriteQuantified(quantifier, path);
                break;
            case UnaryTemporal(var tense, var operand, var window):
                string bounds = window is var (from, to) ? $"[{from},{to}] " : "";
                WriteOperand($"{Notation.Letter(tense)} {bounds}", operand);
                break;
            case BinaryTemporal(BinaryTense.WeakUntil, var left, var right, null):
                Write(AsRelease(left, right));
                break;
            case BinaryTemporal(var tense, var left, var right, null):
                WriteInfix(left, $"{Notation.Letter(tense)}", right);
                break;
            default:
                Refuse(formula);
                break;
        }
    }

    private void WriteQuantified(Quantifier quantifier, Formula path)
    {
        char letter = Notation.Letter(quantifier);
        switch (path)
        {
            case UnaryTemporal(var tense, var operand, var window):
                WriteOperand($"{letter}{(window is null ? "" : "B")}{Notation.Letter(tense)} {Range(window)}", operand);
                break;
            case BinaryTemporal(BinaryTense.Until, var left, var right, var window):
                text.Append(letter).Append(" [");
                WriteInfix(left, window is null ? "U" : $"BU {Range(window).TrimEnd()}", right);
                text.Append(']');
                break;
            case BinaryTemporal(BinaryTense.Release, var left, var right, null):
                var failure = new BinaryTemporal(BinaryTense.Until, new Not(left), new Not(right));
                Write(new Not(new PathQuantification(quantifier.Dual(), failure)));
                break;
            case BinaryTemporal(BinaryTense.WeakUntil, var left, var right, null):
                WriteQuantified(quantifier, AsRelease(left, right));
                break;
            default:
                Refuse(path);
                break;
        }
    }

    private void WriteInfix(Formula left, string sign, Formula right)
    {
        WriteOperand("", left, IsLiteral(left));
        WriteOperand($" {sign} ", right, IsLiteral(right));

        static bool IsLiteral(Formula operand) => operand is Truth or Proposition or Not(Proposition);
    }

    private void WriteOperand(string before, Formula operand) =>
        WriteOperand(before, operand, isBare: operand is not (Compound or BinaryTemporal));

    private void WriteOperand(string before, Formula operand, bool isBare)
    {
        text.Append(before).Append(isBare ? "" : "(");
        Write(operand);
        text.Append(isBare ? "" : ")");
    }

    private void Refuse(Formula formula) => diagnostics.NotInSmv(formula.Span, $"'{FormulaPrinter.Excerpt(formula)}'");

    /// <summary>p W q is q V (p | q).</summary>
    private static BinaryTemporal AsRelease(Formula left, Formula right) =>
        new(BinaryTense.Release, right, new Compound(Connective.Or, left, right));

    private static string Range(Window? window) => window is var (from, to) ? $"{from}..{to} " : "";

    private static string Spell(Connective connective) => connective switch
    {
        Connective.And => "&",
        Connective.Or => "|",
        Connective.Implies => "->",
        Connective.Iff => "<->",
        _ => "xor",
    };
}
