// The task of the baseline in the row `pool`.
export default () => 1;
