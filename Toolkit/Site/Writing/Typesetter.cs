using System.Text;
using Jint;
using Jint.Native;
using Kleene.Core;
using Kleene.Courseware;

namespace Kleene.Site.Writing;

/// <summary>
/// Sets formulas with KaTeX, which runs here in a JavaScript interpreter: the author needs no Node, and the reader no
/// script. A formula is only ever an argument, and the interpreter is given no access to .NET.
/// </summary>
/// <param name="katex">KaTeX's script. Without it, a formula is shown as it was written.</param>
internal sealed class Typesetter(byte[]? katex) : IDisposable
{
    private const int MostStatements = 20_000_000;
    private const int MostDepth = 1_000;

    private const string Entry = """
        (formula, displayMode) => {
          try {
            return [katex.renderToString(formula, { displayMode, strict: false, trust: false, maxSize: 50 }), ""];
          } catch (fault) {
            return ["", fault.rawMessage || fault.message];
          }
        }
        """;

    private readonly Dictionary<(string Formula, bool IsDisplayed), (string Markup, string Fault)> known = [];
    private (Engine Engine, JsValue Render)? loaded;

    public Html? Typeset(string formula, bool isDisplayed, SourceSpan place, DiagnosticBag diagnostics)
    {
        if (katex is null)
        {
            return $"<code>{formula}</code>";
        }

        if (!known.TryGetValue((formula, isDisplayed), out var result))
        {
            known[(formula, isDisplayed)] = result = Render(katex, formula, isDisplayed);
        }

        if (result.Markup.Length == 0)
        {
            diagnostics.BadMathematics(place, SafeText.Shorten(result.Fault, 200));
            return null;
        }

        return Html.Trusted(result.Markup);
    }

    public void Dispose() => loaded?.Engine.Dispose();

    private static (Engine, JsValue) Load(byte[] script)
    {
        var engine = new Engine(options => options.MaxStatements(MostStatements).LimitRecursion(MostDepth));
        engine.Execute(Encoding.UTF8.GetString(script));
        return (engine, engine.Evaluate(Entry));
    }

    private (string Markup, string Fault) Render(byte[] script, string formula, bool isDisplayed)
    {
        var (engine, render) = loaded ??= Load(script);
        try
        {
            var pair = engine.Call(render, formula, isDisplayed).AsArray();
            return (pair[0].ToString(), pair[1].ToString());
        }
        catch (JintException)
        {
            Dispose();
            loaded = null;
            return ("", "it is too long, or nested too deeply");
        }
    }
}
