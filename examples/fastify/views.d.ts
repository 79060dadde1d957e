// Written by gopherview. Do not edit it: run the command again.

// From gopherview types
import type { data } from 'gopherview';

declare module 'gopherview' {
  interface Views {
    "base.html": BaseView;
    "base": BaseView;
    "pages/all.html": AllView;
    "pages/all": AllView;
    "all.html": AllView;
    "all": AllView;
    "pages/broken.html": BrokenView;
    "pages/broken": BrokenView;
    "broken.html": BrokenView;
    "broken": BrokenView;
    "pages/edit.html": EditView;
    "pages/edit": EditView;
    "edit.html": EditView;
    "edit": EditView;
    "pages/error.html": ErrorView;
    "pages/error": ErrorView;
    "error.html": ErrorView;
    "error": ErrorView;
    "pages/search.html": SearchView;
    "pages/search": SearchView;
    "search.html": SearchView;
    "search": SearchView;
    "pages/view.html": ViewView;
    "pages/view": ViewView;
    "view.html": ViewView;
    "view": ViewView;
    "partials/time.html": TimeView;
    "partials/time": TimeView;
    "time.html": TimeView;
    "time": TimeView;
  }
}

type BaseData = {
  fields: {
    nonce: unknown;
  };
  dot: never;
};

type BaseView = {
  path: "base.html";
  inLayout: BaseData;
  alone: BaseData;
  fragments: object;
};

type TitleData = {
  fields: object;
  dot: unknown;
};

type ContentData = {
  fields: {
    nonce: unknown;
    pages: data.Field<data.Repeated<data.Fields<{
      title: unknown;
      changed: data.Field<data.Fields<{
        Format: unknown;
      }> | Date>;
    }>>>;
  };
  dot: never;
};

type AllView = {
  path: "pages/all.html";
  inLayout: ContentData;
  alone: ContentData;
  fragments: {
    title: TitleData;
    content: ContentData;
  };
};

type ContentData2 = {
  fields: {
    page: data.Field<data.Fields<{
      author: data.Field<data.Fields<{
        name: unknown;
      }>>;
    }>>;
  };
  dot: never;
};

type BrokenData = {
  fields: {
    nonce: unknown;
    page: data.Field<data.Fields<{
      author: data.Field<data.Fields<{
        name: unknown;
      }>>;
    }>>;
  };
  dot: never;
};

type BrokenView = {
  path: "pages/broken.html";
  inLayout: BrokenData;
  alone: ContentData2;
  fragments: {
    title: TitleData;
    content: ContentData2;
  };
};

type TitleData2 = {
  fields: {
    title: unknown;
  };
  dot: never;
};

type ContentData3 = {
  fields: {
    title: unknown;
    nonce: unknown;
    version: unknown;
    problem?: unknown;
    props: unknown;
    text: unknown;
  };
  dot: never;
};

type EditView = {
  path: "pages/edit.html";
  inLayout: ContentData3;
  alone: ContentData3;
  fragments: {
    title: TitleData2;
    content: ContentData3;
  };
};

type TitleData3 = {
  fields: {
    reason: unknown;
  };
  dot: never;
};

type ContentData4 = {
  fields: {
    reason: unknown;
    nonce: unknown;
    status: unknown;
    message: unknown;
  };
  dot: never;
};

type ErrorView = {
  path: "pages/error.html";
  inLayout: ContentData4;
  alone: ContentData4;
  fragments: {
    title: TitleData3;
    content: ContentData4;
  };
};

type ResultsData = {
  fields: {
    query?: unknown;
    results: data.Field<data.Items<data.Fields<{
      title: unknown;
      before: unknown;
      match?: unknown;
      after: unknown;
    }>>>;
    newTitle?: unknown;
  };
  dot: never;
};

type ContentData5 = {
  fields: {
    nonce: unknown;
    query: unknown;
    results: data.Field<data.Items<data.Fields<{
      title: unknown;
      before: unknown;
      match?: unknown;
      after: unknown;
    }>>>;
    newTitle?: unknown;
  };
  dot: never;
};

type SearchView = {
  path: "pages/search.html";
  inLayout: ContentData5;
  alone: ContentData5;
  fragments: {
    title: TitleData;
    results: ResultsData;
    content: ContentData5;
  };
};

type TitleData4 = {
  fields: {
    page: data.Field<data.Fields<{
      title: unknown;
    }>>;
  };
  dot: never;
};

type ContentData6 = {
  fields: {
    page: data.Field<data.Fields<{
      title: unknown;
      changed: data.Field<data.Fields<{
        Format: data.Method;
      }> | Date>;
    }>>;
    nonce: unknown;
    paragraphs: data.Field<data.Items<data.Items<data.Fields<{
      link?: unknown;
      text: unknown;
    }>>>>;
  };
  dot: never;
};

type ViewView = {
  path: "pages/view.html";
  inLayout: ContentData6;
  alone: ContentData6;
  fragments: {
    title: TitleData4;
    content: ContentData6;
  };
};

type TimeData = {
  fields: {
    Format: data.Method;
  };
  dot: Date;
};

type TimeView = {
  path: "partials/time.html";
  inLayout: TimeData;
  alone: TimeData;
  fragments: object;
};

export {};
