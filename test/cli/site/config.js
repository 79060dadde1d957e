// It imports nothing, so that a browser and a process with no compiler can load it too.
export const supplied = {
  funcs: {
    money: (amount) => {
      if (typeof amount !== 'number') throw new Error('not an amount');
      return `€${amount.toFixed(2)}`;
    },
    day: (text) => new Date(text),
  },
  data: { site: 'Shop' },
  load: {
    loaded: async ({ id }) => ({ post: { title: `Post <${id}>` } }),
    'stock-count': async ({ sku }) => ({ count: sku.length }),
  },
};

export default { ...supplied, timeZone: 'Europe/Paris', limits: { rangeSteps: Infinity } };
