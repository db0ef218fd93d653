namespace DueDateKernel;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its duration, p.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobDurationAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its release, r.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobReleaseAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its given due date.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobDueDateAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its own α.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobEarlinessCostAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its own β.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobTardinessCostAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds its own cost of being tardy.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobTardyJobCostAttribute : Attribute;

/// <summary>Marks the member of a <see cref="DueDateProblemAttribute.JobType"/> that holds the beginning of its window.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Parameter)]
public sealed class JobDueFromAttribute : Attribute;
