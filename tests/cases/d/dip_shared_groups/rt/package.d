module rt;
public import rt.policy;
