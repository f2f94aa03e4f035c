using Kleene.Core;
using Kleene.Rll.Binding;

namespace Kleene.Rll;

/// <summary>The RLL texts that are built into the toolkit.</summary>
internal static class Library
{
    private static readonly Lazy<Module> Bound = new(() => InputException.Require(diagnostics =>
        Module.Bind(Read("library.rll"), new Budget(Limits.Default), diagnostics)));

    /// <summary>The functions that a program can name after <c>use</c>.</summary>
    public static Module Module => Bound.Value;

    public static RllProgram Read(string name) => InputException.Require(diagnostics =>
    {
        using var stream = typeof(Library).Assembly.GetManifestResourceStream(name) ?? Stream.Null;
        var source = SourceReader.Read(name, stream, diagnostics, Limits.Default);
        return source is null ? null : RllParser.Parse(source, diagnostics, Limits.Default);
    });
}
