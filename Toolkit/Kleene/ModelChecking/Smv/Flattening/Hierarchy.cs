using System.Diagnostics;
using Kleene.Core;
using Kleene.ModelChecking.Smv.Syntax;
using Kleene.ModelChecking.Smv.Terms;

namespace Kleene.ModelChecking.Smv.Flattening;

/// <summary>Instantiates main and all that it holds, and declares every variable, DEFINE and constant.</summary>
internal sealed class Hierarchy(ModuleTable modules, TermFactory terms, DiagnosticBag diagnostics, Limits limits)
{
    public const string ProcessVariable = "process";

    private const int MostParts = 1_000_000;

    // A variable has a domain, a term, places in each frame and in the search, and a line in each state of a trace.
    private const int BytesPerPart = 400;
    private const int BytesPerLetter = 4;

    private readonly SymbolicConstants constants = new();
    private readonly List<ModuleInstance> processes = [];
    private readonly List<Symbol> toResolve = [];
    private readonly List<(Definition Definition, ModuleInstance Scope)> dottedDefinitions = [];
    private long parts;

    public Binder Binder => field ??= new Binder(terms, constants, diagnostics, limits);

    /// <summary>Main first, and each instance before those inside it.</summary>
    public List<ModuleInstance> Scopes { get; } = [];

    public List<Variable> Variables { get; } = [];

    /// <summary>The input that says which process runs, if there are processes.</summary>
    public Variable? Scheduler { get; private set; }

    public SymbolicConstants Constants => constants;

    public void Build(ModuleSyntax main)
    {
        // Instances come first, because a dotted DEFINE adds to one, and the type of a variable may use that DEFINE.
        Instantiate(main, "", [], outer: null, isProcess: true);
        DeclareRunning();
        foreach (var (definition, scope) in dottedDefinitions)
        {
            DeclareDotted(definition, scope);
        }

        foreach (var symbol in toResolve)
        {
            Binder.Resolve(symbol, symbol.Span);
        }
    }

    private ModuleInstance Instantiate(
        ModuleSyntax module, string path, ValueList<Expression> arguments, ModuleInstance? outer, bool isProcess)
    {
        var scope = new ModuleInstance(path, isProcess ? processes.Count : outer!.Process, modules.BodyOf(module));
        terms.Grow(scope.Body.Count + path.Length);
        Scopes.Add(scope);
        if (isProcess)
        {
            processes.Add(scope);
        }

        foreach (var (parameter, argument) in module.Parameters.Zip(arguments))
        {
            Declare(scope, parameter, () => Binder.BindShared(argument, outer!, isDefined: false));
        }

        // The variables of an instance stand in the place where the instance is declared.
        foreach (var (declaration, symbol) in scope.Body.Select(item => (item, Declare(item, scope))).ToList())
        {
            if (symbol is not null && declaration is VariableDeclaration { Type.Innermost: ModuleType })
            {
                Binder.Resolve(symbol, symbol.Span);
            }
            else if (symbol is not null)
            {
                toResolve.Add(symbol);
            }
        }

        return scope;
    }

    private Symbol? Declare(Declaration declaration, ModuleInstance scope)
    {
        switch (declaration)
        {
            case VariableDeclaration variable:
                string name = scope.FullName(ExpressionPrinter.Plain.Print(variable.Name));
                CountParts(1, name, variable.Type.Span);
                DeclareConstants(variable.Type.Innermost);
                return Declare(scope, variable.Name, () => Create(name, variable.Type, variable.Kind, scope));
            case Definition { Name: MemberAccess } dotted:
                dottedDefinitions.Add((dotted, scope));
                return null;
            case Definition definition:
                return Declare(scope, definition.Name, () => BindBody(definition, scope));
            case ConstantDeclaration constant:
                ValueOf(constant.Name);
                return null;
            default:
                return null;
        }
    }

    private Symbol? Declare(ModuleInstance scope, Expression name, Func<Meaning?> find)
    {
        string text = ExpressionPrinter.Plain.Print(name);
        var symbol = new Symbol(scope.FullName(text), name.Span, find);
        terms.Reserve((long)BytesPerLetter * (scope.Path.Length + text.Length));
        scope.HasCompoundNames |= name is not Identifier;
        if (scope.Symbols.TryAdd(text, symbol))
        {
            return symbol;
        }

        diagnostics.DeclaredTwice(name.Span, text, scope.Symbols[text].Span);
        return null;
    }

    /// <summary>
    /// <c>DEFINE p.ack := …</c> gives the instance p a member. With no p in sight, the name is taken whole.
    /// </summary>
    private void DeclareDotted(Definition definition, ModuleInstance scope)
    {
        var (owner, member) = (MemberAccess)definition.Name;
        var root = owner;
        while (root is MemberAccess or Subscript)
        {
            root = root is MemberAccess access ? access.Owner : ((Subscript)root).Array;
        }

        bool hasOwner = root is Identifier(string name) && (name == "self" || scope.Symbols.ContainsKey(name));
        if ((hasOwner ? Binder.BindInstance(owner, scope) : scope) is { } home
            && Declare(home, hasOwner ? member : definition.Name, () => BindBody(definition, scope)) is { } symbol)
        {
            toResolve.Add(symbol);
        }
    }

    private Meaning? BindBody(Definition definition, ModuleInstance scope) =>
        Binder.BindShared(definition.Body, scope, isDefined: true);

    private void DeclareRunning()
    {
        if (processes.Count == 1)
        {
            return;
        }

        var numbers = new FiniteDomain(
            [.. processes.Select(process => (long)process.Process)],
            number => number == 0 ? "main" : processes[(int)number].Path);
        var scheduler = CreateVariable(ProcessVariable, numbers, Sort.Integer, VariableKind.Input);
        Scheduler = Variables[^1];
        foreach (var process in processes)
        {
            var running = new Value(terms.Equal(scheduler.Term, new ConstantTerm(process.Process)), Sort.Boolean);
            process.Symbols.TryAdd("running", new Symbol(process.FullName("running"), default, () => running));
        }
    }

    private void DeclareConstants(TypeSyntax type)
    {
        HashSet<long> seen = [];
        foreach (var value in (type as EnumerationType)?.Values ?? [])
        {
            if (!seen.Add(ValueOf(value)))
            {
                diagnostics.RepeatedInEnumeration(value);
            }
        }
    }

    private long ValueOf(Expression constant) =>
        constant is IntegerLiteral number ? number.Value : constants.Declare(ExpressionPrinter.Plain.Print(constant));

    private void CountParts(long more, string name, SourceSpan span)
    {
        parts += more;
        if (parts > MostParts)
        {
            throw FlatteningErrors.TooManyParts(span, MostParts);
        }

        terms.Reserve(more * (BytesPerPart + ((long)BytesPerLetter * name.Length)));
    }

    private Meaning? Create(string name, TypeSyntax type, VariableKind kind, ModuleInstance scope) => type switch
    {
        BooleanType => CreateVariable(name, FiniteDomain.Boolean, Sort.Boolean, kind),
        RangeType range => Binder.BindRange(range.Low, range.High, scope) is var (low, high)
            ? CreateVariable(name, new FiniteDomain(low, high), Sort.Integer, kind)
            : null,
        EnumerationType enumeration => CreateEnumerated(name, enumeration.Values, kind),
        ArrayType array => CreateArray(name, array, kind, scope),
        ModuleType instance => CreateInstance(name, instance, scope),
        _ => throw new UnreachableException(),
    };

    private Value CreateVariable(string name, FiniteDomain domain, Sort sort, VariableKind kind)
    {
        Variables.Add(new Variable(name, domain, kind, Variables.Count));
        return new Value(new VariableTerm(Variables[^1], isNext: false), sort);
    }

    private Value CreateEnumerated(string name, ValueList<Expression> values, VariableKind kind)
    {
        terms.Grow(values.Count);
        int integers = values.Count(value => value is IntegerLiteral);
        var sort = integers == values.Count ? Sort.Integer : integers == 0 ? Sort.Symbolic : Sort.Mixed;
        var domain = new FiniteDomain([.. values.Select(ValueOf).Distinct()], constants.Spell);
        return CreateVariable(name, domain, sort, kind);
    }

    private ArrayValue? CreateArray(string name, ArrayType array, VariableKind kind, ModuleInstance scope)
    {
        if (Binder.BindRange(array.Indices.Low, array.Indices.High, scope) is not var (low, high))
        {
            return null;
        }

        CountParts(high - low + 1, name, array.Span);
        List<Meaning> elements = [];
        for (long index = low; index <= high; index++)
        {
            if (Create($"{name}[{Elements.NameOf(index)}]", array.Element, kind, scope) is not { } element)
            {
                return null;
            }

            elements.Add(element);
        }

        return new ArrayValue(low, [.. elements]);
    }

    private Instance CreateInstance(string name, ModuleType type, ModuleInstance outer) =>
        new(Instantiate(modules[type.Module], name, type.Arguments, outer, type.IsProcess));
}
