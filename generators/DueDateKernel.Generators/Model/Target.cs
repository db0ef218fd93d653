namespace DueDateKernel.Generators.Model;

/// <summary>All that one generated file depends on. It holds no symbol and no location, so it survives unrelated edits.</summary>
internal abstract record Target(Host Host);

internal sealed record DeclarationTarget(Host Host, Declaration Declaration) : Target(Host);

internal sealed record DispatchTarget(Host Host, Dispatch Dispatch) : Target(Host);

/// <summary>A broken declaration, which still gets a <c>Result</c> so that signatures that mention it add no errors.</summary>
internal sealed record PlaceholderTarget(Host Host, NumberSpec Number) : Target(Host);

/// <summary>What reading one attribute gave.</summary>
internal sealed record TargetReading(Target? Target, EquatableArray<Diagnostic> Errors);
