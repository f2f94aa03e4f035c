<?xml version="1.0"?>
<doc>
    <assembly>
        <name>a</name>
    </assembly>
    <members>
        <member name="T:Toy.Syntax.Formula">
            <summary>A formula. See <see cref="T:Toy.Syntax.Law`1"/>, <see cref="P:Toy.Syntax.Formula.Size"/> and <see langword="null"/>.</summary>
        </member>
        <member name="P:Toy.Syntax.Formula.Size">
            <summary>The number of nodes.</summary>
        </member>
        <member name="M:Toy.Syntax.Formula.op_BitwiseAnd(Toy.Syntax.Formula,Toy.Syntax.Formula)">
            <summary>Conjunction.</summary>
        </member>
        <member name="M:Toy.Syntax.Formula.op_BitwiseOr(Toy.Syntax.Formula,Toy.Syntax.Formula)">
            <summary>Disjunction.</summary>
        </member>
        <member name="M:Toy.Syntax.Formula.op_LogicalNot(Toy.Syntax.Formula)">
            <summary>Negation.</summary>
        </member>
        <member name="M:Toy.Syntax.Formula.op_Implicit(System.String)~Toy.Syntax.Formula">
            <summary>An atom.</summary>
        </member>
        <member name="P:Toy.Syntax.Formula.Item(System.Int32)">
            <summary>A child.</summary>
        </member>
        <member name="T:Toy.Syntax.Formula.Atom">
            <summary>A nested one.</summary>
        </member>
        <member name="M:Toy.Syntax.Formula.Atom.#ctor(System.String)">
            <summary>A nested one.</summary>
        </member>
        <member name="P:Toy.Syntax.Formula.Atom.Size">
            <inheritdoc/>
        </member>
        <member name="T:Toy.Syntax.And">
            <summary>Both hold.</summary>
            <param name="Left">The first.</param>
            <param name="Right">The second.</param>
        </member>
        <member name="M:Toy.Syntax.And.#ctor(Toy.Syntax.Formula,Toy.Syntax.Formula)">
            <summary>Both hold.</summary>
            <param name="Left">The first.</param>
            <param name="Right">The second.</param>
        </member>
        <member name="P:Toy.Syntax.And.Left">
            <summary>The first.</summary>
        </member>
        <member name="P:Toy.Syntax.And.Right">
            <summary>The second.</summary>
        </member>
        <member name="P:Toy.Syntax.And.Size">
            <inheritdoc/>
        </member>
        <member name="T:Toy.Syntax.Place">
            <summary>A place.</summary>
        </member>
        <member name="M:Toy.Syntax.Place.#ctor(System.Int32,System.Nullable{System.Int32})">
            <summary>A place.</summary>
        </member>
        <member name="T:Toy.Syntax.Way">
            <summary>Which way.</summary>
        </member>
        <member name="F:Toy.Syntax.Way.Up">
            <summary>Upwards.</summary>
        </member>
        <member name="T:Toy.Syntax.Rewriter`1">
            <summary>Rewrites.</summary>
        </member>
        <member name="T:Toy.Syntax.Law">
            <summary>Makes laws.</summary>
        </member>
        <member name="F:Toy.Syntax.Law.Usual">
            <summary>The usual name.</summary>
        </member>
        <member name="M:Toy.Syntax.Law.Of``1(``0)">
            <summary>For one, as in <c>a &lt; b</c>:
            <code>
            var law = Law.Of(1);
                law.Check();
            </code></summary>
            <exception cref="T:System.ArgumentException"><paramref name="one"/> is bad.</exception>
        </member>
        <member name="M:Toy.Syntax.Law.Of``1(``0,``0,Toy.Syntax.Way,System.String)">
            <summary>For two.</summary>
        </member>
        <member name="M:Toy.Syntax.Law.Of``1(System.Func{System.ValueTuple{System.Int32,``0},System.Nullable{System.Int64}},``0[])">
            <inheritdoc cref="M:Toy.Syntax.Law.Of``1(``0)"/>
        </member>
        <member name="M:Toy.Syntax.Law.Of(System.Int32)">
            <summary>Hidden.</summary>
        </member>
        <member name="M:Toy.Syntax.Law.get_IsSmall(Toy.Syntax.Formula)">
            <inheritdoc cref="P:Toy.Syntax.Law.&lt;G&gt;$FE6A00D781A772C63B89DA4D928B070B.IsSmall"/>
        </member>
        <member name="P:Toy.Syntax.Law.&lt;G&gt;$FE6A00D781A772C63B89DA4D928B070B.IsSmall">
            <summary>Is it small?</summary>
        </member>
        <member name="T:Toy.Syntax.Law`1">
            <summary>A law.</summary>
        </member>
        <member name="M:Toy.Syntax.Law`1.#ctor(`0)">
            <summary>Starts one.</summary>
        </member>
        <member name="P:Toy.Syntax.Law`1.Seed">
            <summary>The seed.</summary>
        </member>
        <member name="T:Toy.Syntax.INode`1">
            <summary>Has children.</summary>
        </member>
        <member name="P:Toy.Syntax.INode`1.Children">
            <summary>The children.</summary>
        </member>
    </members>
</doc>
