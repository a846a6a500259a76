import { defineConfig } from 'oxlint'

/** The folders of src/, from the top down. Each may import those after it, but for the ones given here. */
const EXCEPTIONS = {
  action: ['commands'],
  commands: ['review', 'pull-request', 'github'],
  review: [],
  'pull-request': [],
  report: ['github'],
  mail: ['github', 'findings', 'backports', 'duplicates'],
  output: ['record', 'github'],
  record: ['findings', 'backports', 'duplicates', 'series', 'diff', 'repository'],
  github: ['findings', 'backports', 'duplicates', 'series', 'diff', 'repository'],
  findings: [],
  backports: [],
  duplicates: [],
  series: [],
  diff: [],
  repository: [],
  support: [],
}
const LAYERS = Object.keys(EXCEPTIONS)

const PRIVILEGES = [
  {
    folders: ['action', 'github'],
    pattern: { group: ['@actions/*', '@octokit/*'], message: 'Only action/ and github/ know about Actions.' },
  },
  { folders: ['repository'], pattern: { group: ['node:child_process'], message: 'Only repository/ starts git.' } },
]

/** Beyond the category "correctness", these are the recommended rules of ESLint and typescript-eslint. */
const RECOMMENDED = `
  no-array-constructor no-case-declarations no-empty no-fallthrough no-prototype-builtins no-regex-spaces
  no-unexpected-multiline no-var prefer-const prefer-rest-params prefer-spread typescript/ban-ts-comment
  typescript/no-empty-object-type typescript/no-explicit-any typescript/no-namespace typescript/no-require-imports
  typescript/no-unnecessary-type-constraint typescript/no-unsafe-function-type`

/** The strict rules of typescript-eslint, for the source. Most of them need its types. */
const STRICT = `
  no-deprecated no-dynamic-delete no-extraneous-class no-invalid-void-type no-misused-promises
  no-non-null-asserted-nullish-coalescing no-non-null-assertion no-unnecessary-boolean-literal-compare
  no-unnecessary-condition no-unnecessary-template-expression no-unnecessary-type-arguments
  no-unnecessary-type-assertion no-unnecessary-type-conversion no-unnecessary-type-parameters no-unsafe-argument
  no-unsafe-assignment no-unsafe-call no-unsafe-member-access no-unsafe-return only-throw-error
  prefer-promise-reject-errors prefer-reduce-type-parameter prefer-return-this-type related-getter-setter-pairs
  require-await unified-signatures use-unknown-in-catch-callback-variable
  no-generated-empty-object-type no-mixed-enums no-unsafe-enum-comparison prefer-literal-enum-member`

function errors(names, prefix = '') {
  return Object.fromEntries(names.match(/\S+/g).map((name) => [prefix + name, 'error']))
}

function forbiddenImports(layer, index) {
  const folders = [...LAYERS.slice(0, index), ...EXCEPTIONS[layer]].join('|')
  return [
    { regex: `^(\\.\\./)+(${folders})/`, message: `${layer}/ may not import that folder. See docs/architecture.md.` },
    ...PRIVILEGES.filter(({ folders }) => !folders.includes(layer)).map(({ pattern }) => pattern),
  ]
}

export default defineConfig({
  plugins: ['typescript', 'import'],
  ignorePatterns: ['dist'],
  categories: { correctness: 'error' },
  rules: errors(RECOMMENDED),
  overrides: [
    { files: ['**/*.js'], rules: { 'no-undef': 'error' } },
    {
      files: ['src/**', 'scripts/**'],
      rules: {
        ...errors(STRICT, 'typescript/'),
        'no-useless-constructor': 'error',
        'typescript/ban-ts-comment': ['error', { minimumDescriptionLength: 10 }],
        'typescript/explicit-function-return-type': ['error', { allowExpressions: true }],
        'typescript/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
        'typescript/restrict-plus-operands': [
          'error',
          {
            allowAny: false,
            allowBoolean: false,
            allowNullish: false,
            allowNumberAndString: false,
            allowRegExp: false,
          },
        ],
        'typescript/restrict-template-expressions': ['error', { allowNumber: true }],
        'typescript/return-await': ['error', 'error-handling-correctness-only'],
        'import/no-cycle': ['error', { ignoreExternal: true }],
      },
    },
    ...LAYERS.map((layer, index) => ({
      files: [`src/${layer}/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: forbiddenImports(layer, index) }] },
    })),
  ],
})
