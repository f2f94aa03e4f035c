using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>One instance of a module, with the names that it declares.</summary>
/// <param name="path">Its full name, which is empty for main.</param>
/// <param name="process">The number of the process that makes its assignments; main is 0.</param>
/// <param name="body">Its declarations, with every ISA expanded.</param>
internal sealed class ModuleInstance(string path, int process, IReadOnlyList<Declaration> body)
{
    public string Path => path;

    public int Process => process;

    public IReadOnlyList<Declaration> Body => body;

    public Dictionary<string, Symbol> Symbols { get; } = [];

    /// <summary>Whether some name here has dots or brackets of its own.</summary>
    public bool HasCompoundNames { get; set; }

    public string FullName(string name) => path == "" ? name : $"{path}.{name}";

    /// <summary>An expression of this scope as it would be written in main.</summary>
    public string Describe(Expression expression) =>
        new ExpressionPrinter(Qualify).Print(expression.WithoutParentheses);

    private string Qualify(string name) =>
        name == "self" && path != "" ? path : Symbols.ContainsKey(name) ? FullName(name) : name;
}

/// <summary>
/// A declared name. SMV lets names be used before they are declared, so the meaning is found on first use.
/// </summary>
internal sealed class Symbol(string name, SourceSpan span, Func<Meaning?> find)
{
    private bool isFound;
    private Meaning? meaning;

    public string Name => name;

    public SourceSpan Span => span;

    /// <summary>Whether its meaning is being found now, so that needing it again is circular.</summary>
    public bool IsPending { get; private set; }

    public Meaning? Meaning()
    {
        if (!isFound)
        {
            IsPending = true;
            meaning = find();
            IsPending = false;
            isFound = true;
        }

        return meaning;
    }
}
